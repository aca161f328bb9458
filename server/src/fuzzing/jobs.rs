//! A job from its `lines` to the print. It prints as written and reads back as active, or it is
//! refused.
//!
//! The first step picks a protocol, a variant and settings, and gives the fields. The words of the
//! second are the lines.

use markbridge_core::job::Template;
use markbridge_core::sim::EventKind;
use markbridge_core::testing::{LOCAL_TIME, Rig, problems};
use markbridge_core::{Command, ResultCode};

use super::cable::Cable;
use super::drivers::{dialects, job_with_lines};
use super::script::{self, Step};
use super::{Target, in_paused_time};
use crate::protocols;

/// Job templates, each driver's compiler for them, and its read-back.
pub const JOBS: Target = Target { run, seeds };

const SAMPLES: [&[&str]; 7] = [
    &["LOT {text1:12}", "{{A}}"],
    &[
        "{text1} {counter:5}",
        "EXP {day+90d}.{month+90d}.{year+90d}",
    ],
    &[
        "{text1}{year4} {month_name} {day_of_year}",
        "{hour}:{minute}",
    ],
    &["{text1} {week} {weekday} {second}"],
    &["{code39}{text1}{/code39}", "{itf}12{/itf}"],
    &[
        "{text1}{ean13}4006381333931{/ean13}",
        "{code128}A{/code128}",
    ],
    &["{datamatrix}{text1}{counter}{/datamatrix}{qr}A{/qr}"],
];

fn run(input: &[u8]) {
    prints(input);
}

/// Whether the job in `input` gets as far as its print.
fn prints(input: &[u8]) -> bool {
    let (mut scene, steps) = script::read(input);
    let protocol = scene.pick(protocols::ALL);
    let variant = scene.pick(protocol.simulator.variants).0;
    let dialect = scene.pick(dialects(protocol));
    let words = steps.into_iter().next().unwrap_or_default();
    let lines = Vec::from_iter(words.map(|word| String::from_utf8_lossy(&word).into_owned()));
    let Ok(template) = Template::parse(&lines) else {
        return false;
    };
    let job = job_with_lines(protocol, &toml::Value::from(lines).to_string());
    let settings = format!("{dialect}\n{job}");
    if !problems(protocol, &settings).is_empty() {
        return false;
    }
    let fields = Vec::from_iter((0..template.field_count()).map(|_| scene.text()));
    in_paused_time(async {
        let cable = Cable::to(protocol, variant);
        let mut rig = Rig::new(protocol, &settings, cable.clone());
        rig.run(Command::SyncClock).await;
        // A changeover that has stopped the printer can no longer end as "not sent".
        rig.run(Command::StopPrinting).await;
        let change = Command::Changeover {
            job: 9,
            reset_counter: false,
            fields: fields.join("\t"),
        };
        let outcome = rig.run(change).await;
        match outcome.result {
            ResultCode::Done => {}
            // Only the read-back shows that this printer refused.
            ResultCode::NotVerified if variant == "ack-on-receipt" => return false,
            ResultCode::NotVerified | ResultCode::OutcomeUnknown => panic!("{outcome:?}"),
            _ => return false,
        }
        rig.run(Command::StartPrinting).await;
        cable.far_end().start_step(Step::default());
        (cable.far_end()).operate(|printer, bench| printer.product(bench));
        let event = cable.far_end().events.first().map(|it| it.kind.clone());
        let Some(EventKind::Printed { lines, .. }) = event else {
            panic!("nothing was printed");
        };
        let preview = template.preview(&fields, LOCAL_TIME, 1);
        assert_eq!(visible(&lines), visible(&preview));
        let inspection = rig.coder.queries().len() - 1;
        let _shows_in_status = rig.coder.query(inspection, &mut rig.wire).await;
        assert_eq!(rig.status().job_number(), Ok(Some(9)));
        true
    })
}

/// The words of each line that has any. Some printers fill a field or a line with blanks.
fn visible(lines: &[String]) -> Vec<String> {
    let lines = lines.iter().map(|line| line.replace(' ', ""));
    lines.filter(|line| !line.is_empty()).collect()
}

fn seeds() -> Vec<Vec<u8>> {
    let mut seeds = Vec::new();
    for protocol in 0..protocols::ALL.len() {
        for lines in SAMPLES {
            let scene = Step::default().with_number(protocol).with("0").with("0");
            seeds.push(script::write([scene.with("L7"), Step::from_iter(lines)]));
        }
    }
    seeds
}

#[test]
fn some_seed_prints_on_each_brand_that_takes_lines() {
    for (protocol, seeds) in protocols::ALL.iter().zip(seeds().chunks(SAMPLES.len())) {
        let (name, does_print) = (protocol.name, seeds.iter().any(|seed| prints(seed)));
        assert_eq!(does_print, name != "leibinger", "{name}");
    }
}
