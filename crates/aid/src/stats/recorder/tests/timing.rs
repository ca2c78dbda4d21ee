//! Late presses and unmeant dwells.

use super::*;
use crate::access::ScanPress;

impl Rig {
    fn scan(&mut self, ms: u64, press: ScanPress) -> &mut Self {
        self.wait(1);
        self.recorder.scan_press(self.now, ScanPress { after: Duration::from_millis(ms), ..press });
        self
    }

    fn timing(self) -> TimingCounts {
        self.close().0.timings(Period::ALL)[0].1
    }
}

#[test]
fn an_early_press_is_a_late_one_only_if_it_is_taken_back() {
    let row = ScanPress::default();
    let key = ScanPress { depth: 1, chooses_key: true, ..row };
    let mut rig = Rig::new(&[]);
    rig.recorder.set_pace(Some(Pace::StepMs(1000)));
    // Not timed, and 500 ms in a second round.
    rig.scan(900, ScanPress { is_first: true, ..row })
        .scan(500, ScanPress { is_in_later_round: true, ..key });
    // A row that is left again, so 1,100 ms; then one that is used, so 200 and 600 ms.
    rig.scan(100, row).scan(300, ScanPress { is_way_out: true, depth: 1, ..row });
    rig.scan(200, row).scan(600, key).play("a");
    // A key whose letter is deleted, so 1,050 ms; and one whose letter stays, so 150 ms.
    rig.scan(50, key).play("⌫").scan(150, key).play("b");
    let counts = rig.timing();
    assert_eq!([counts.choices, counts.late, counts.missed, counts.reactions], [8, 2, 1, 6]);
    assert_eq!(counts.mean_reaction_ms(), Some(600.0));
}

#[test]
fn a_dwell_is_undone_at_once_if_the_next_act_deletes_it_within_seconds() {
    let mut rig = Rig::new(&[]);
    rig.recorder.set_pace(Some(Pace::DwellMs(1000)));
    // b is undone, and the deletion after that is not about it. c is deleted after five seconds.
    rig.play("^a^b^⌫^⌫^c").wait(3);
    rig.play("^⌫^d^←^e^↶");
    let counts = rig.timing();
    assert_eq!([counts.choices, counts.undone], [5, 2]);
}
