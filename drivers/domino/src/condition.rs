//! Works out the state and the alarms from the printer's status codes.

use markbridge_core::{Alarm, Bad, Reading, Severity, State};

use crate::codes;
use crate::reply::{Panel, Report};

/// The state that the panel shows, or `None` if an alert hides whether the jet runs.
pub fn panel_state(panel: Panel) -> Option<State> {
    if panel.is_red() {
        return Some(State::Fault);
    }
    codes::panel_state(panel.code)
}

/// The state that the lamps show, with the jet sequenced on or off.
pub fn lamp_state(panel: Panel, jet_on: bool) -> State {
    match (jet_on, panel.is_in_transition()) {
        (true, true) => State::Starting,
        (false, true) => State::Stopping,
        (true, false) if panel.is_green() || panel.is_amber() => State::Ready,
        _ => State::Stopped,
    }
}

/// The state of a printer that has no panel query.
pub fn report_state(report: Report) -> State {
    match report_severity(report.0) {
        Some(Severity::Fault) => State::Fault,
        _ => State::Ready,
    }
}

/// How grave a status code is, or `None` if it tells of a return to normal.
pub fn report_severity(code: u16) -> Option<Severity> {
    match code {
        0..=99 => None,
        codes::NOT_READY => Some(Severity::Fault),
        101..=199 => Some(Severity::Warning),
        // An undefined code counts as a fault too: nothing says that the printer still prints.
        _ => Some(Severity::Fault),
    }
}

/// The alarms that the `panel`, where there is one, and the `active` status codes stand for.
pub fn alarms(panel: Option<Panel>, active: &[u16]) -> Vec<Alarm> {
    // The lamps know best whether the printer still prints.
    let gravest = match panel.map(panel_state) {
        None | Some(Some(State::Fault)) => Severity::Fault,
        Some(_) => Severity::Warning,
    };
    let mut alarms = Vec::from_iter(panel.and_then(|panel| panel_alarm(panel, gravest)));
    // The panel's alert is among the codes too, as undefined if their table lacks it.
    let mut is_undefined_named = alarms.iter().any(|it| !codes::has_status_code(&it.text));
    for &code in active {
        if code == codes::UNDEFINED && std::mem::take(&mut is_undefined_named) {
            continue;
        }
        // A panel tells more exactly why the printer is not ready, and standby is no alarm.
        if code == codes::NOT_READY && panel.is_some() {
            continue;
        }
        let severity = report_severity(code).unwrap_or(Severity::Warning);
        let alarm = named(code, severity.min(gravest), codes::status_subject(code));
        if alarms.iter().all(|known| known.text != alarm.text) {
            alarms.push(alarm);
        }
    }
    if let Some(panel) = panel
        && (gravest == Severity::Fault || panel.is_amber())
        && alarms.iter().all(|alarm| alarm.severity < gravest)
    {
        let text = format!("{gravest:?}: see the printer's panel");
        alarms.push(Alarm::new(panel.code.into(), gravest, text));
    }
    alarms
}

/// Whether one of `alerts` is among the `alarms`.
///
/// Unless the list `is_complete`, the printer tells only its foremost alert, which may hide these.
pub fn has_alert(alarms: &[Alarm], is_complete: bool, alerts: &[&str]) -> Reading<bool> {
    let found = alarms.iter().any(|alarm| alerts.contains(&&*alarm.text));
    if found || is_complete || alarms.is_empty() {
        Ok(found)
    } else {
        Err(Bad::Unavailable)
    }
}

fn panel_alarm(Panel { code, .. }: Panel, severity: Severity) -> Option<Alarm> {
    let is_alert = code != codes::NO_ALERT && codes::panel_state(code).is_none();
    is_alert.then(|| named(code, severity, codes::panel_alert(code)))
}

fn named(code: u16, severity: Severity, text: Option<&str>) -> Alarm {
    let unknown = || format!("Alert {code:03}: see the printer's panel");
    let text = text.map_or_else(unknown, str::to_owned);
    Alarm::new(code.into(), severity, text)
}
