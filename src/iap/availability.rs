//! Whether a resource can work the whole operational period.

use crate::incident::{Moment, Record};

/// Each reason why a resource cannot work the whole period.
pub fn unavailability(fields: &Record, data: &Record) -> Vec<String> {
    let (start, end) = (data.time("period.from"), data.time("period.to"));
    let by_the_end = |path: &str| fields.time(path).filter(|&at| is_before(at, end.or(start)));
    let mut faults = Vec::new();
    let status = status(fields).unwrap_or_default();
    match status {
        "released" => faults.push("has been released".into()),
        _ if status.starts_with("o/s") => {
            let etr = return_to_service(fields);
            let is_back = etr.is_some_and(|etr| Some(etr) == start || is_before(etr, start));
            let until = etr.map(|etr| format!(" until {etr}")).unwrap_or_default();
            faults.extend((!is_back).then(|| format!("is out of service ({status}){until}")));
        }
        _ => {}
    }
    if status != "released" {
        let released = by_the_end("demob.released").map(|at| format!("was released {at}"));
        let planned = || by_the_end("demob.planned").map(|at| format!("is to be released {at}"));
        faults.extend(released.or_else(planned));
    }
    faults.extend(by_the_end("last_work_day").map(|day| format!("its last work day is {day}")));
    faults
}

/// The one that the roster gives, or else the last in its history.
pub fn status(fields: &Record) -> Option<&str> {
    let logged = || fields.records("history").filter_map(|entry| entry.text("status")).last();
    fields.text("status").or_else(logged)
}

/// When a resource that is out of service is expected back.
pub fn return_to_service(fields: &Record) -> Option<Moment> {
    fields.records("history").last()?.time("etr")
}

fn is_before(a: Moment, b: Option<Moment>) -> bool {
    b.is_some_and(|b| a.is_before(b))
}
