//! The examples in the manual work as written.

use super::{mutual_aid, render};

const TEMPLATES: &str = include_str!("../../../docs/templates.md");
const FORMS: &str = include_str!("../../../docs/forms.md");

fn examples<'a>(page: &'a str, language: &'a str) -> Vec<&'a str> {
    let blocks = page.split("```").skip(1).step_by(2);
    blocks.filter_map(|block| block.strip_prefix(language)).collect()
}

#[test]
fn each_example_template_prints_what_it_is_meant_to() {
    let expected = [
        ["MEAL LIST", "Task Force 31 13"],
        ["Task Force 31", "Park in North"],
        ["Excavator Overhead", "D31 13 13"],
        ["Outgoing commander:", "Noor Haddad"],
    ];
    let templates = examples(TEMPLATES, "yaml");
    assert_eq!(templates.len(), expected.len());
    let dir = mutual_aid();
    dir.write("parking.csv", "order,name,Parking Lot\nE-1,Task Force 31,North\n");
    for (template, texts) in templates.into_iter().zip(expected) {
        dir.write("mine.yaml", template);
        render(&dir, "mine.yaml incident.yaml parking.csv").shows(&texts);
    }
}

#[test]
fn the_example_of_a_mistake_is_what_the_program_says() {
    let dir = mutual_aid();
    let meal_list = examples(TEMPLATES, "yaml\n")[0];
    dir.write("meals.yaml", meal_list.replace("value: personnel", "value: personel"));
    dir.run("render meals.yaml").fails().says(examples(TEMPLATES, "text\n")[0]);
}

#[test]
fn the_example_deployment_fills_its_sheets() {
    let dir = mutual_aid();
    let example = examples(FORMS, "yaml\n").into_iter().find(|it| it.starts_with("deployment:"));
    dir.write("example.yaml", example.unwrap());
    render(&dir, "pod-checklist example.yaml").shows(&["Renee Kowalczyk", "616-555-0131"]);
    render(&dir, "expense-report example.yaml").shows(&["Diesel Card 412.86"]);
}
