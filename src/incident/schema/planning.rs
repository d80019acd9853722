//! The keys that feed the forms with which the next period is planned.

use super::*;

records! {
    RequirementFields {
        assignment: text "The division, group or staging area, or All",
        kind: text "The kind of resource or the position, as the roster names it",
        r#type: text "Its type, such as 3; any type if empty",
        required: text "How many: 3, or 3/1 for three single resources and a strike team",
        shift: text "day or night, where this applies to one shift only",
        period: text ABOUT_PERIOD,
    }

    /// A line of an order. The keys from `at` on, but for `period`, are its whole request's.
    RequestFields {
        number: text "The request's number; rows with the same number are one request",
        quantity: text "How many",
        kind: text "The kind of resource",
        r#type: text "Its type",
        description: text "What exactly is wanted",
        needed: time "When it is wanted",
        eta: time "When it is expected",
        cost: text "What it costs",
        at: time "When the request was made",
        deliver_to: text "Where it is to be delivered or to report",
        substitutes: text "Suitable substitutes and suggested sources",
        requested_by: text "Who asks for it, by name or position",
        priority: text "urgent, routine or low",
        approved_by: text "The section chief who approved it, by name or position",
        order: text "Logistics' order number",
        supplier: text "The supplier, and whom to ask for there",
        supplier_contact: text "The supplier's phone, fax or email",
        notes: text "Logistics' notes",
        placed_by: text "SPUL or PROC",
        finance_reply: text "Finance's reply or comments",
        period: text ABOUT_PERIOD,
    }

    HazardFields {
        area: text "Where: branches, divisions, groups or other places; everywhere if empty",
        hazard: text "The hazard or risk",
        mitigation: text "What is done about it",
        period: text ABOUT_PERIOD,
    }

    AirOperationsFields {
        sunrise: time "The time of sunrise, unless the period has its own",
        sunset: time "The time of sunset, unless the period has its own",
        remarks: text "Safety notes, hazards and special equipment",
        medivac: text "The aircraft that stands ready for a medical evacuation",
        new_incident: text "The aircraft that stands ready for a new incident",
        tfr: FlightRestrictionFields "The temporary flight restriction",
        missions: [MissionFields] "Tasks and missions, in order of priority",
    }

    FlightRestrictionFields {
        number: text "The FAA's number for it",
        altitude: text "Its ceiling",
        center: text "Its center's latitude and longitude",
    }

    MissionFields {
        aircraft: text "The aircraft, or its kind and type",
        function: text "What for, such as reconnaissance",
        details: text "Its passengers, cargo or instructions",
        start: time "When it starts",
        from: text "Where it flies from",
        to: text "Where it flies to",
        period: text ABOUT_PERIOD,
    }

    MeetingFields {
        at: time "When",
        name: text "The meeting's name",
        purpose: text "What it is for",
        attendees: text "Who attends",
        location: text "Where",
        period: text ABOUT_PERIOD,
    }
}
