#![no_main]
use markbridge::fuzzing::JOBS as TARGET;
libfuzzer_sys::fuzz_target!(init: TARGET.sow(), |input: &[u8]| (TARGET.run)(input));
