#![no_main]
use markbridge::fuzzing::SIMULATORS as TARGET;
libfuzzer_sys::fuzz_target!(init: TARGET.sow(), |input: &[u8]| (TARGET.run)(input));
