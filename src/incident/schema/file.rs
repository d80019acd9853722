//! The keys of an incident file.

use super::*;

records! {
    FileFields {
        format: text "The version of this file's format: 1",
        incident: IncidentFields "The incident",
        period: PeriodFields "The operational period",
        periods: [ListedPeriodFields] "Every operational period, with what changes in each",
        prepared_by: PreparerFields "Who prepared the forms",
        resources: [ResourceFields] "The roster",
        status_log: [LoggedStatusFields] "Status changes, for the cards",
        columns: free "A spreadsheet's own headers, each with the key that it holds",
        kinds: free "Your own kinds and item codes, each with its card",
        check_in: CheckInFields "Check-in locations (ICS 211)",
        organization: [PostFields] "Who holds which position",
        objectives: [text] "Objectives, in order of priority",
        briefing: BriefingFields "The incident briefing (ICS 201)",
        plan: PlanFields "The incident objectives (ICS 202)",
        assignments: [AssignmentFields] "Work assignments (ICS 204)",
        communications: RadioPlanFields "The radio plan (ICS 205 and 205A)",
        medical: MedicalPlanFields "The medical plan (ICS 206)",
        safety: SafetyMessageFields "The safety message (ICS 208)",
        messages: [MessageFields] "General messages (ICS 213)",
        activity_log: [ActivityFields] "Notable activities (ICS 214)",
        requirements: [RequirementFields] "What each assignment needs (ICS 215)",
        requests: [RequestFields] "Resource requests (ICS 213RR)",
        hazards: [HazardFields] "Hazards and their mitigations (ICS 215A)",
        air_operations: AirOperationsFields "The air operations summary (ICS 220)",
        meetings: [MeetingFields] "The meeting schedule (ICS 230)",
        demobilization: DemobilizationFields "Demobilization",
        deployment: DeploymentFields "A mutual-aid deployment",
        cards: CardsFields "T-card settings",
        packet: free "The operational period's packet",
        extra: free "Your own data, for your own templates",
    }

    IncidentFields {
        name: text "Incident name",
        number: text "Incident number",
        location: text "Incident location",
        started: time "When the incident began",
    }

    PeriodFields {
        number: text "The period's number",
        from: time "When it starts",
        to: time "When it ends; a time alone is its next occurrence",
        shift: text "day or night, where the period's times should not decide",
    }

    /// A row of `periods`. Its keys are flat, so that each is a column.
    ListedPeriodFields {
        number: text "The period's number",
        from: time "When it starts",
        to: time "When it ends; a time alone is its next occurrence",
        shift: text "day or night, where the period's times should not decide",
        emphasis: text "Command emphasis for the period",
        awareness: text "General situational awareness",
        weather: text "The weather forecast",
        safety_message: text "The safety message (ICS 208)",
        prepared_by: text "Who prepared the period's plan",
        prepared_position: text "Their ICS position or title",
        prepared_at: time "When it was prepared",
        approved_by: [text] "The commanders who approve it",
        approved_at: time "When they approved it",
        map: text "The path of its map: a PDF, PNG or JPEG, or several between semicolons",
        sunrise: time "The time of sunrise (ICS 220)",
        sunset: time "The time of sunset (ICS 220)",
    }

    /// An item of a list of texts that holds for some periods only.
    PeriodTextFields {
        text: text "The item",
        period: text ABOUT_PERIOD,
    }

    PreparerFields {
        name: text "Name",
        position: text "ICS position or title",
        at: time "When; `now` reads the clock",
    }

    CheckInFields {
        base: text "Where check-in is at Base",
        staging_area: text "Where check-in is at a staging area",
        icp: text "Where check-in is at the command post",
        helibase: text "Where check-in is at a helibase",
        other: text "Any other check-in location",
        started: time "When the list was started",
    }

    BriefingFields {
        map: picture "A PNG or JPEG of the map or sketch",
        situation: text "Situation summary and safety briefing",
        actions: [ActionFields] "Current and planned actions",
    }

    ActionFields {
        time: time "When",
        action: text "What",
        period: text ABOUT_PERIOD,
    }

    PlanFields {
        emphasis: text "Command emphasis for the period",
        awareness: text "General situational awareness",
        weather: text "The weather forecast",
        map: text "The path of the plan's map: a PDF, PNG or JPEG, or several between semicolons",
        site_safety_plan: SiteSafetyPlanFields "The site safety plan",
        includes: [text] "What the plan holds: ICS 203, Map/Chart, Weather or any other title",
        approved_by: [ApprovalFields] "The commanders who approve",
    }

    SiteSafetyPlanFields {
        required: flag "Whether one is required",
        location: text "Where it is kept",
    }

    ApprovalFields {
        name: text "The commander's name",
        at: time "When",
        period: text ABOUT_PERIOD,
    }

    CardsFields {
        size: free "size3-long, size3, size2, size4, fema, or four lengths: 92,80,15,120mm",
        paper: text "The card stock's size: letter, legal, tabloid or a4",
        sides: text "duplex, manual, fold or front",
        flip: text "The edge that a sheet turns over on: long or short",
        reverse_backs: flag "Whether a manual run prints the last back first",
        back_offset: free "How far to move the backs, in mm right and down: 1,-0.5",
        tint: flag "Whether to print each card's color on white stock",
        edition: text "The cards' design: fema, classic or compact",
        scheme: text "Which cards are in use: fema or three-color",
        template: free "Your own card template, or one for each card that you name",
        colors: free "The stock for each card that differs from FEMA's: engine: red",
        headers: free "Header cards: yes, no, assignment, location or your own labels",
        member_cards: flag "Whether members and components get cards of their own too",
        keep_moved: flag "Whether a reprint leaves a card in use that has only moved",
        fill_sheets: flag "Whether blank cards take the spare places on each last sheet",
        daily: flag "Whether to warn of cards that lack what a shift's start requires",
    }

    DemobilizationFields {
        sign_offs: [text] "The units that every resource must clear (ICS 221)",
        general: [text] "The plan's general information, a point to an item",
        responsibilities: [ResponsibilityFields] "Who does what",
        priorities: [text] "Release priorities, first to go first",
        procedures: [text] "Release procedures, in order",
        travel: [text] "Travel information, a point to an item",
        minimum_rest: text "The hours of rest that everyone must have before leaving",
        latest_arrival: time "The latest time of day to arrive home, such as 2200",
        directory: [ListingFields] "Contacts beyond the organization",
        approved_by: [ApprovalFields] "The commanders who approve",
    }

    ResponsibilityFields {
        position: text "ICS position or title",
        duties: [text] "What its holder must do",
        period: text ABOUT_PERIOD,
    }

    ListingFields {
        position: text "Position or office",
        name: text "Name",
        agency: text "Agency",
        contact: text "Phone or radio contact",
        period: text ABOUT_PERIOD,
    }

    DeploymentFields {
        name: text "The task force or strike team that is sent",
        agency: text "The agency or mutual-aid system that sends it",
        logo: picture "A PNG or JPEG of that agency's logo",
        leader: ContactFields "The convoy's leader",
        departure_point: text "Where the convoy gathers",
        departs: time "When it leaves there",
        staging: text "The reception or staging area that it reports to",
        code_word: text "The code word for entering that area",
        communications: text "How the vehicles talk to each other on the road",
        changes: text "Substituted or added vehicles",
        dispatch: [ContactFields] "The dispatch centers to keep informed",
        logistics: [ContactFields] "The home logistics section",
        kits: [KitFields] "Go-kits to collect",
        funds: ContactFields "Who issues the payment card or cash",
        emergency_management: ContactFields "The home emergency management office",
        route: text "The route, in a line",
        directions: [text] "Directions, a step to an item",
        alternate_route: text "The route to take if that one is closed",
        road_problems: [text] "Road work, closures and restrictions",
        fuel_stops: [text] "Where the convoy refuels",
        breakdown: text "What to do, and whom to call, if a vehicle breaks down",
        map: picture "A PNG or JPEG of the route",
        ppe: [text] "The protective equipment that each person must bring",
        personal_equipment: [text] "Whatever else each person must bring",
        mileage: [TripFields] "Trips, for the mileage log",
        expenses: [ExpenseFields] "Purchases, for the expense report",
    }

    ContactFields {
        name: text "Name",
        contact: text "Phone or radio contact",
        period: text ABOUT_PERIOD,
    }

    KitFields {
        name: text "What kind of kit",
        location: text "Where it is stored",
        contact: text "Whom to call for it",
        period: text ABOUT_PERIOD,
    }

    TripFields {
        date: time "When",
        vehicle: text "Which vehicle",
        from: text "Where it started",
        to: text "Where it ended",
        odometer_start: text "The odometer at the start",
        odometer_end: text "The odometer at the end",
        period: text ABOUT_PERIOD,
    }

    ExpenseFields {
        date: time "When",
        vendor: text "Who was paid",
        purpose: text "What for",
        payment: text "How: card, cash or any other way",
        amount: text "How much",
        period: text ABOUT_PERIOD,
    }
}
