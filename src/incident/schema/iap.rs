//! The keys that feed the Incident Action Plan's forms.

use super::*;

records! {
    PostFields {
        position: text "ICS position, by title or mnemonic",
        name: text "Who holds it",
        agency: text "Their agency, where the roster does not give it",
        contact: text "Phone or radio contact, where the roster does not give it",
        reports_to: text "Their superior's position or name, where it is not the standard one",
        assignment: text "The branch, division, group or staging area, where the position omits it",
        shift: text "day or night, where two people share the position",
        period: text ABOUT_PERIOD,
    }

    AssignmentFields {
        name: text "The division, group or staging area, as the roster's assignment names it",
        branch: text "Its branch, where the organization does not show it",
        shift: text "day or night, where this applies to one shift only",
        work: text "The work assignment",
        instructions: text "Special instructions",
        report_to: text "Where and when its resources report",
        channels: [text] "Further channels of the radio plan, by name, or any other contact",
        report_time: time "When its resources report, if `report_to` does not say",
        supervisor: text "Who leads it, where the organization and the roster do not say",
        contact: text "The supervisor's phone or radio contact",
        equipment: text "Special equipment and supplies",
        period: text ABOUT_PERIOD,
    }

    RadioPlanFields {
        channels: [ChannelFields] "Radio channels and talkgroups",
        instructions: text "Special instructions",
        sensitive: flag "Whether the 205A is marked not for release; by default, if it has phones",
        prepared_by: SignerFields "Who prepared it, if not the Communications Unit Leader",
    }

    ChannelFields {
        zone: text "Zone or group",
        channel: text "Channel number",
        function: text "Command, Tactical, Ground-to-Air, Air-to-Air, Support or Dispatch",
        name: text "Channel name or trunked talkgroup",
        assignment: text "Who uses it: branches, divisions, groups or sections, or All",
        rx: text "Receive frequency, with N or W",
        rx_tone: text "Receive tone or NAC",
        tx: text "Transmit frequency, with N or W",
        tx_tone: text "Transmit tone or NAC",
        mode: text "A for analog, D for digital or M for mixed",
        remarks: text "Remarks",
        period: text ABOUT_PERIOD,
    }

    /// Columns of a radio's memories, which make up a channel's frequencies and tones together.
    TuningFields {
        memory: text "A memory's number, or else where a repeater is",
        configuration: text "Repeater, simplex and the like, as on the 217A",
        frequency: text "The receive frequency, and the transmit one unless it is shifted",
        duplex: text "Which way the transmit frequency is shifted",
        offset: text "How far it is shifted",
        reverse: text "Whether the two frequencies change places",
        talk_around: text "Whether a repeater is bypassed",
        receive_only: text "Whether transmitting is barred",
        tone: text "A tone, or as in CHIRP the tone mode",
        tone_mode: text "Which of the tones and codes are in use",
        cross_mode: text "The same, where the tone mode is Cross",
        access_tone: text "The tone that is sent",
        squelch_tone: text "The tone that opens the squelch",
        dcs: text "The digital squelch code",
        rx_dcs: text "The code that opens the squelch, if it is another",
        dcs_polarity: text "Whether the codes are inverted",
        bandwidth: text "Narrow or wide",
        rx_bandwidth: text "The same, for receiving",
        tx_bandwidth: text "The same, for transmitting",
        narrow: text "Whether it is narrow",
        digital_mode: text "Analog or digital, where the mode says FM for both",
        color_code: text "A DMR channel's color code",
        time_slot: text "A DMR channel's time slot",
        dmr_contact: text "A DMR channel's talkgroup",
    }

    MedicalPlanFields {
        aid_stations: [AidStationFields] "Medical aid stations",
        ambulances: [AmbulanceFields] "Air and ground ambulances",
        hospitals: [HospitalFields] "Hospitals",
        procedures: text "Special medical emergency procedures",
        aviation: flag "Whether aircraft are used for rescue",
        prepared_by: SignerFields "Who prepared it, if not the Medical Unit Leader",
        approved_by: SignerFields "Who approved it, if not the Safety Officer, and when",
    }

    AidStationFields {
        name: text "Name",
        location: text "Location",
        contact: text "Phone numbers or frequency",
        paramedics: flag "Whether paramedics are on site",
        period: text ABOUT_PERIOD,
    }

    AmbulanceFields {
        name: text "The ambulance service",
        mode: text "air or ground",
        location: text "Location",
        contact: text "Phone numbers or frequency",
        level: text "Level of service: ALS, BLS or both",
        period: text ABOUT_PERIOD,
    }

    HospitalFields {
        name: text "Name",
        address: text "Street address",
        coordinates: text "The helipad's latitude and longitude",
        contact: text "Phone numbers or frequency",
        air: text "Travel time by air",
        ground: text "Travel time by ground",
        trauma_center: flag "Whether it is a trauma center; a level implies that it is",
        trauma_level: text "The trauma center's level",
        burn_center: flag "Whether it has a burn center",
        helipad: flag "Whether it has a helipad",
        period: text ABOUT_PERIOD,
    }

    SafetyMessageFields {
        message: text "The safety message or plan",
        prepared_by: SignerFields "Who prepared it, if not the Safety Officer",
    }

    MessageFields {
        to: text "The addressee; a name or position of the organization gains the other",
        from: text "The sender, likewise",
        subject: text "Subject",
        at: time "When it was written",
        message: text "The message",
        approved_by: text "Who approved it, by name or position",
        reply: text "The reply",
        replied_by: text "Who replied, by name or position",
        replied_at: time "When they replied",
        period: text ABOUT_PERIOD,
    }

    ActivityFields {
        resource: text "Whose log: a resource's order number or name, or a position or its holder",
        at: time "When",
        activity: text "What happened",
        period: text ABOUT_PERIOD,
    }

    SignerFields {
        name: text "Name",
        position: text "ICS position or title",
        at: time "When",
    }
}
