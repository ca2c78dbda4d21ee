//! The clinician's pages.

mod advice;
mod consent;
mod copy_task;
mod figures;
mod language;
mod parts;
mod period_choice;
mod report;
mod simulation;
mod simulation_result;
mod tab;
mod table;
mod teaching;
mod trend;

pub(super) use self::figures::show_live;
pub(super) use self::tab::StatisticsTab;

use aid::Aid;
use aid::assessment::CopyStep;
use egui::Ui;

use self::consent::ConsentPage;
use self::copy_task::CopyTaskPage;
use self::figures::Scope;
use self::period_choice::PeriodChoice;
use self::report::ReportPage;
use self::simulation::SimulationPage;
use self::teaching::TeachingList;
use self::trend::TrendPage;

#[derive(Default)]
pub(super) struct StatisticsPages {
    scope: Scope,
    period: PeriodChoice,
    trend: TrendPage,
    copy_task: CopyTaskPage,
    simulation: SimulationPage,
    teaching: TeachingList,
    report: ReportPage,
    consent: ConsentPage,
}

impl StatisticsPages {
    pub fn show_running_task(&mut self, ui: &mut Ui, step: &CopyStep, aid: &mut Aid) {
        self.copy_task.show_running(ui, step, aid);
    }

    pub fn show(&mut self, ui: &mut Ui, tab: StatisticsTab, aid: &mut Aid) {
        let (language, today) = (aid.language(), aid.assessment.today());
        let assessment = &mut aid.assessment;
        match tab {
            StatisticsTab::Figures => {
                let is_previewed = self.scope.choose(ui, language) == Scope::Message
                    && assessment.recorder.is_writing();
                let preview =
                    is_previewed.then(|| assessment.preview(aid.typing.message(), &aid.learning));
                self.scope.show(
                    ui,
                    (&assessment.recorder, today),
                    &mut self.period,
                    preview,
                    language,
                );
            }
            StatisticsTab::Trend => {
                if let Some(period) = self.period.show(ui, today, language) {
                    let history = &assessment.recorder.writer.state.history;
                    self.trend.show(ui, history, period.closed(history, today), language);
                }
            }
            StatisticsTab::Language => {
                if let Some(period) = self.period.show(ui, today, language) {
                    language::show(ui, period, &mut self.teaching, aid);
                }
            }
            StatisticsTab::Advice => advice::show(ui, aid),
            StatisticsTab::CopyTask => self.copy_task.show(ui, aid, language),
            StatisticsTab::Simulation => {
                self.simulation.show(ui, &mut self.teaching, aid, language)
            }
            StatisticsTab::Report => {
                let period = self.period.show(ui, today, language);
                self.report.show(ui, period, assessment, language);
            }
            StatisticsTab::Consent => self.consent.show(ui, assessment, language),
        }
    }
}
