//! Copies and compares parts of a status, for the work after each poll.
//!
//! Each field is named, so that a new one cannot be forgotten.

use super::Status;

impl Status {
    /// Takes every reading from `source` but job and text. It allocates only for those that differ.
    pub(crate) fn copy_all_but_job(&mut self, source: &Self) {
        let Self {
            state,
            model,
            serial_number,
            software_revision,
            print_enabled,
            jet_on,
            alarms,
            ink_low,
            solvent_low,
            ink_percent,
            product_count,
            total_count,
            unsupported,
            job_number: _,
            job_name: _,
            text_job: _,
            text: _,
            vendor,
        } = self;
        (*state, *unsupported) = (source.state, source.unsupported);
        (*print_enabled, *jet_on) = (source.print_enabled, source.jet_on);
        (*ink_low, *solvent_low) = (source.ink_low, source.solvent_low);
        (*product_count, *total_count) = (source.product_count, source.total_count);
        *ink_percent = source.ink_percent;
        model.clone_from(&source.model);
        serial_number.clone_from(&source.serial_number);
        software_revision.clone_from(&source.software_revision);
        vendor.clone_from(&source.vendor);
        if *alarms != source.alarms {
            alarms.clone_from(&source.alarms);
        }
    }

    /// Whether `other` differs at most in its counts and its vendor values.
    pub(crate) fn equals_but_for_counts_and_vendor(&self, other: &Self) -> bool {
        let Self {
            state,
            model,
            serial_number,
            software_revision,
            print_enabled,
            jet_on,
            alarms,
            ink_low,
            solvent_low,
            ink_percent,
            product_count: _,
            total_count: _,
            unsupported,
            job_number,
            job_name,
            text_job: _,
            text,
            vendor: _,
        } = other;
        (self.state, self.unsupported) == (*state, *unsupported)
            && (self.print_enabled, self.jet_on) == (*print_enabled, *jet_on)
            && (self.ink_low, self.solvent_low) == (*ink_low, *solvent_low)
            && (self.ink_percent, &self.alarms) == (*ink_percent, alarms)
            && (self.job_number, &self.job_name, &self.text) == (*job_number, job_name, text)
            && (&self.model, &self.serial_number) == (model, serial_number)
            && self.software_revision == *software_revision
    }

    /// Whether its vendor values are those of `other`.
    pub(crate) fn has_vendor_values_of(&self, other: &Self) -> bool {
        self.vendor == other.vendor
    }
}
