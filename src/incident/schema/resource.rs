//! The keys of a resource, which are also a roster's column names.

use super::*;
use crate::incident::Resource;
use crate::incident::roster::Draft;

records! {
    ResourceFields, Resource.fields, Draft.fields {
        order: text "Order request number",
        name: text "Name or identifier",
        state: text "Home state",
        agency: text "Agency name or designator",
        category: text "Resource category, such as Fire",
        kind: text "Resource kind or item code, which decides the card",
        r#type: text "Resource type, such as 3",
        position: text "A person's ICS position",
        card: card "The T-card, where the kind should not decide: 219-3, engine or rose",
        st_tf: text "ST for a strike team, TF for a task force",
        part_of: text "The order number or name of the resource that this one belongs to",
        members: [text] "Further names to list on the card",
        leader: text "Leader, operator or pilot",
        personnel: text "Number of people, leaders included",
        contact: text "Phone or radio contact on the incident",
        home_unit: text "Home unit or base",
        qualifications: text "Other ICS qualifications",
        remarks: text "Remarks",
        assignment: text "The assignment now",
        initial_assignment: text "The assignment at dispatch",
        shift: text "day or night",
        ordered: time "When it was ordered",
        departure_point: text "Where it left from",
        departed: time "When it left",
        eta: time "When it is expected",
        travel: text "How it came: AOV, POV, Bus, Air or any other way",
        checked_in: time "When it checked in",
        visits: [VisitFields] "Each time that it signed in and out, oldest first",
        check_in_location: text "Where it checked in",
        sent_to_resources: text "When and by whom its data went to the Resources Unit",
        last_work_day: time "The last day it may work",
        manifest: text "yes, no or the manifest's number",
        weight: text "Total weight",
        transport_needs: text "Transport needed at the incident: Vehicle, Bus, Air or any other",
        destination: text "Where an aircraft is to report",
        manufacturer: text "A vehicle's or an aircraft's make and model",
        status: status "The status now",
        location: text "The location now",
        history: [StatusEntryFields] "Status changes, oldest first",
        period: text ABOUT_PERIOD,
        by_period: [ByPeriodFields] "Its values that differ in some periods",
        demob: DemobFields "Its release (ICS 221)",
        vehicle_id: text "A license plate, serial number or N-number (ICS 218 and 220)",
        capacity: text "A vehicle's or a machine's capacity or size (ICS 218)",
        features: text "Its features, such as 4WD (ICS 218)",
        available_at: time "The time of day from which an aircraft is available (ICS 220)",
        starts_at: time "The time of day at which it starts work (ICS 220)",
        extra: free "Your own data and a roster's unused columns, for your templates",
    }

    VisitFields {
        r#in: time "When it signed in",
        out: time "When it signed out; empty while it is here",
        assignment: text "The assignment then",
        position: text "The position then",
        shift: text "day or night",
        day: text "What the day is called, where the times have no date",
        remarks: text "Remarks",
    }

    /// The keys of a resource that may have a value for each period.
    ByPeriodFields {
        period: text "The periods that these values hold for: 3, 3-5 or 3+",
        assignment: text "The assignment then",
        shift: text "day or night",
        location: text "The location then",
        status: status "The status then",
        position: text "A person's ICS position",
        leader: text "Leader, operator or pilot",
        personnel: text "Number of people, leaders included",
        contact: text "Phone or radio contact on the incident",
        remarks: text "Remarks",
    }

    DemobFields {
        planned: time "Planned release",
        stage: text "tentative, or final once the release is approved",
        off_duty: time "When its last shift ends, and its rest begins",
        released: time "Actual release",
        destination: text "Where it is going",
        etd: time "Estimated time of departure",
        eta: time "Estimated time of arrival",
        travel: text "Travel method",
        departure_point: text "Where it leaves from",
        reservation: text "Reservation, flight or train number",
        team: text "IMT or IMG, for a member of an incident management team or group",
        manifest: text "yes, no or the manifest's number",
        overnight: flag "Whether it needs a room overnight",
        contact: text "Contact while traveling",
        notified: text "The area, agency or region notified",
        transport_needs: text "Transport needed to leave",
        transport_ordered: time "When that transport was ordered",
        transport_confirmed: time "When that transport was confirmed",
        remarks: text "Remarks on the release",
        sign_offs: [text] "The units it must clear, in place of the incident's list",
        reassignment: ReassignmentFields "The incident that it goes on to",
    }

    ReassignmentFields {
        incident: text "That incident's name",
        number: text "Its number",
        location: text "Its city and state",
        order: text "The new order request number",
    }

    /// Columns that are no key of their own, and make one up together.
    PieceFields {
        first_name: text "Given name",
        middle_name: text "Middle name or initial",
        last_name: text "Family name",
        suffix: text "What follows the family name, such as Jr.",
        nickname: text "What a person likes to be called",
        departure: text "The departure point and then its time, as in the 211's block 12",
        signed_out: time "With checked_in, gives a visit",
        first_work_day: time "With assignment_length, gives the last work day",
        assignment_length: text "In days",
        has_arrived: flag "Gives a status where there is none, as in the 201's block 10",
        item_name: text "An ordering system's name for the kind",
        catalog: text "An ordering system's group of kinds",
        als: text "Ticked where an ambulance's level is ALS, as in the 206's block 4",
        bls: text "The same for BLS",
    }
}

/// Records that have the keys of a status change after any of their own.
macro_rules! status_changes {
    ($($(#[$doc:meta])* $name:ident { $($own:tt)* })*) => {
        records! {$(
            $(#[$doc])*
            $name {
                $($own)*
                at: time "When the status changed",
                location: text "Location on the incident",
                status: status "assigned, available, o/s rest, o/s mech or o/s pers",
                etr: time "Estimated time of return to service",
                note: text "A note",
                period: text ABOUT_PERIOD,
            }
        )*}
    };
}

status_changes! {
    StatusEntryFields {}

    /// A row of `status_log`, which ends up in its resource's `history` without its first key.
    LoggedStatusFields {
        resource: text "The order number or name of the resource",
    }
}
