//! Figures in rows and columns, as the window and the reports show them alike.

/// The first column names its row. The others hold values.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TextTable {
    /// It may be empty.
    pub head: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

impl TextTable {
    pub fn new<const N: usize>(head: [&str; N]) -> Self {
        Self { head: head.map(String::from).into(), rows: Vec::new() }
    }

    pub fn add(&mut self, name: &str, values: impl IntoIterator<Item = String>) {
        self.rows.push(std::iter::once(name.to_owned()).chain(values).collect());
    }

    /// Shares `room` among the columns. If it is short, the widest ones wrap; what is left over
    /// goes to the first. A title breaks between its words sooner than it widens its column.
    pub fn widths(&self, room: f32, mut measure: impl FnMut(&str) -> f32) -> Vec<f32> {
        let columns = self.rows.iter().map(Vec::len).fold(self.head.len(), usize::max);
        let mut wanted = vec![room * 0.13; columns];
        for (wanted, title) in wanted.iter_mut().zip(&self.head) {
            *wanted = title.split([' ', '\n']).map(&mut measure).fold(*wanted, f32::max);
        }
        for (column, cell) in self.rows.iter().flat_map(|row| row.iter().enumerate()) {
            wanted[column] = cell.lines().map(&mut measure).fold(wanted[column], f32::max);
        }
        let mut order: Vec<usize> = (0..columns).collect();
        order.sort_by(|&a, &b| wanted[a].total_cmp(&wanted[b]));
        let mut left = room;
        for (done, &column) in order.iter().enumerate() {
            wanted[column] = wanted[column].min(left / (columns - done) as f32);
            left -= wanted[column];
        }
        wanted.iter_mut().take(1).for_each(|first| *first += left);
        wanted
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_widest_column_gives_way_and_the_first_takes_what_is_left() {
        let mut table = TextTable::default();
        table.add(&"x".repeat(20), ["x".repeat(15), "x".repeat(40)]);
        let widths = |room| table.widths(room, |text| text.len() as f32);
        assert_eq!(widths(100.0), [45.0, 15.0, 40.0]);
        assert_eq!(widths(60.0), [20.0, 15.0, 25.0]);
    }
}
