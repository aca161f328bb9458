//! Which tags need reading again after a new snapshot.

use std::sync::Arc;

use super::Folder;
use crate::Snapshot;

/// The parts in which two snapshots differ. Most polls change only the link's figures and a count.
#[derive(Debug, Clone, Copy)]
pub struct Changes {
    counts: bool,
    vendor: bool,
    other_readings: bool,
    last_command: bool,
    queue: bool,
    link: bool,
}

impl Changes {
    /// What differs between `before` and `after`.
    pub fn between(before: &Snapshot, after: &Snapshot) -> Self {
        // Each field is named, so that a new one cannot be forgotten.
        let Snapshot {
            manufacturer,
            status,
            last_command,
            failed_step,
            queue,
            queue_problem,
            link,
            // No tag shows these.
            last_failure: _,
            polled: _,
            time: _,
        } = before;
        let (old, new) = (&**status, &*after.status);
        let is_new = !Arc::ptr_eq(status, &after.status);
        Self {
            counts: (old.product_count, old.total_count) != (new.product_count, new.total_count),
            vendor: is_new && !old.has_vendor_values_of(new),
            other_readings: *manufacturer != after.manufacturer
                || is_new && !old.equals_but_for_counts_and_vendor(new),
            last_command: !Arc::ptr_eq(last_command, &after.last_command)
                || *failed_step != after.failed_step,
            queue: (queue, queue_problem) != (&after.queue, &after.queue_problem),
            link: *link != after.link,
        }
    }

    /// Whether a tag in `folder` may read differently.
    pub fn may_touch(self, folder: Folder) -> bool {
        use Folder::{Control, Identification, Job, Status, Text};
        let has_own_changed = match folder {
            Identification | Status | Job | Text | Control => false,
            Folder::Counters => self.counts,
            Folder::Vendor => self.vendor,
            Folder::LastCommand => self.last_command,
            Folder::Queue => self.queue,
            Folder::Link => self.link,
        };
        // The state shows in nearly every folder, if only by making its tags bad.
        has_own_changed || self.other_readings
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tag::{Tag, standard_tags, tags};
    use crate::{Alarm, Capabilities, DataType, Outcome, ResultCode, Severity, State, Status};

    fn status(snapshot: &mut Snapshot) -> &mut Status {
        Arc::make_mut(&mut snapshot.status)
    }

    fn online() -> Snapshot {
        let mut snapshot = Snapshot::offline("Maker");
        status(&mut snapshot).state = State::Ready;
        snapshot.queue.length = 1;
        snapshot
    }

    #[test]
    fn no_changed_tag_is_missed() {
        let edits: [fn(&mut Snapshot); 21] = [
            |it| it.manufacturer = "Another",
            |it| status(it).state = State::Offline,
            |it| status(it).state = State::Fault,
            |it| status(it).model = Ok("A".into()),
            |it| status(it).serial_number = Ok("A".into()),
            |it| status(it).software_revision = Ok("A".into()),
            |it| status(it).print_enabled = Ok(true),
            |it| status(it).jet_on = Ok(true),
            |it| status(it).alarms = Ok(vec![Alarm::new(1, Severity::Warning, "A")]),
            |it| (status(it).ink_low, status(it).solvent_low) = (Ok(true), Ok(true)),
            |it| status(it).ink_percent = Ok(1),
            |it| status(it).product_count = Ok(1),
            |it| status(it).total_count = Ok(1),
            |it| status(it).set_job(Ok(Some(1)), Ok("A".into())),
            |it| status(it).set_text(1, Ok("A".into())),
            |it| status(it).set_vendor("Speed", 1),
            |it| it.last_command = Outcome::new(ResultCode::Busy, "A").into(),
            |it| it.failed_step = 1,
            |it| it.queue.printed = 1,
            |it| it.queue_problem = Some("A".into()),
            |it| it.link.timeouts = 1,
        ];
        let mut all = tags(&Capabilities {
            text_fields: 1,
            vendor_tags: vec![Tag::vendor("Speed", DataType::Int32, "")],
            ..Capabilities::default()
        });
        all.extend(standard_tags());
        for (index, edit) in edits.into_iter().enumerate() {
            let before = online();
            let mut after = before.clone();
            edit(&mut after);
            let changes = Changes::between(&before, &after);
            let differs = |tag: &&Tag| tag.read(&before) != tag.read(&after);
            let changed: Vec<_> = all.iter().filter(differs).collect();
            assert!(!changed.is_empty(), "edit {index} shows in no tag");
            for tag in changed {
                assert!(changes.may_touch(tag.folder), "{index}: {}", tag.path());
            }
        }
    }

    #[test]
    fn a_new_count_touches_only_the_counters() {
        let before = online();
        let mut after = before.clone();
        status(&mut after).product_count = Ok(1);
        let changes = Changes::between(&before, &after);
        let mut touched = standard_tags().filter(|tag| changes.may_touch(tag.folder));
        assert!(touched.all(|tag| tag.folder == Folder::Counters));
        assert!(!changes.may_touch(Folder::Vendor));
    }
}
