#![no_main]
use markbridge::fuzzing::STATE as TARGET;
libfuzzer_sys::fuzz_target!(init: TARGET.sow(), |input: &[u8]| (TARGET.run)(input));
