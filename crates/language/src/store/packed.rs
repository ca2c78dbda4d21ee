//! An array of integers in as few bits as its largest needs.

use std::ops::Range;

use bytes::Bytes;

use super::{Archive, ArchiveError, Table, partition_point};

/// The length in four bytes and the width in one.
const HEADER_BYTES: usize = 5;
/// Lets every value be fetched with one eight-byte read.
const PADDING_BYTES: usize = 8;

#[derive(Clone)]
pub struct Packed {
    bytes: Bytes,
    len: usize,
    width: usize,
}

impl Packed {
    pub fn new(values: &[u32]) -> Self {
        let width =
            values.iter().max().and_then(|max| max.checked_ilog2()).unwrap_or(0) as usize + 1;
        let mut bytes = (values.len() as u32).to_le_bytes().to_vec();
        bytes.push(width as u8);
        let (mut pending, mut bits) = (0u64, 0);
        for &value in values {
            pending |= u64::from(value) << bits;
            bits += width;
            while bits >= 8 {
                bytes.push(pending as u8);
                (pending, bits) = (pending >> 8, bits - 8);
            }
        }
        bytes.extend(pending.to_le_bytes());
        Self { bytes: bytes.into(), len: values.len(), width }
    }

    pub(crate) fn len(&self) -> usize {
        self.len
    }

    /// The first index in `within` whose value is at least `value`, if the values there ascend.
    #[inline]
    pub(crate) fn lower_bound(&self, within: Range<usize>, value: u32) -> usize {
        let (bytes, width): (&[u8], _) = (&self.bytes, self.width);
        partition_point(within, |index| read(bytes, width, index) < value)
    }

    /// Where a value is, if the values ascend.
    pub fn position(&self, value: u32) -> Option<usize> {
        let index = self.lower_bound(0..self.len, value);
        (index < self.len && self.at(index) == value).then_some(index)
    }

    /// The value at `index`, or 0 past the end.
    #[inline]
    pub fn at(&self, index: usize) -> u32 {
        if index < self.len { read(&self.bytes, self.width, index) } else { 0 }
    }
}

#[inline]
fn read(bytes: &[u8], width: usize, index: usize) -> u32 {
    let (bit, mask) = (index * width, (1 << width) - 1);
    let start = HEADER_BYTES + bit / 8;
    let window = bytes.get(start..start + 8).and_then(<[u8]>::first_chunk);
    window.map_or(0, |&window| (u64::from_le_bytes(window) >> (bit % 8) & mask) as u32)
}

impl Table for Packed {
    fn put(&self, archive: &mut Archive, name: &str) {
        self.bytes.put(archive, name);
    }

    fn get(archive: &Archive, name: &str) -> Result<Self, ArchiveError> {
        let bytes = Bytes::get(archive, name)?;
        if let Some(&[a, b, c, d, width @ 1..=32]) = bytes.first_chunk() {
            let len = u32::from_le_bytes([a, b, c, d]);
            let expected =
                u64::from(len) * u64::from(width) / 8 + (HEADER_BYTES + PADDING_BYTES) as u64;
            if bytes.len() as u64 == expected {
                return Ok(Self { bytes, len: len as usize, width: width.into() });
            }
        }
        Err(ArchiveError::Damaged(format!("section {name} has the wrong size")))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_of_every_width_survive_storage() {
        let mut random = fastrand::Rng::with_seed(2);
        for width in 1..=32 {
            let values: Vec<u32> =
                (0..random.usize(..50)).map(|_| random.u32(..) >> (32 - width)).collect();
            let mut archive = Archive::default();
            Packed::new(&values).put(&mut archive, "values");
            let packed = Packed::get(&archive, "values").unwrap();
            assert_eq!((0..packed.len()).map(|index| packed.at(index)).collect::<Vec<_>>(), values);
            assert_eq!(packed.at(values.len()), 0);
        }
    }
}
