//! The clinician's pages.

mod consent;
mod copy_task;
mod figures;
mod parts;
mod report;
mod simulation;
mod simulation_result;
mod tab;
mod trend;

pub(super) use self::figures::show_live;
pub(super) use self::tab::StatisticsTab;

use aid::Aid;
use egui::Ui;

use self::consent::ConsentPage;
use self::copy_task::CopyTaskPage;
use self::figures::Scope;
use self::parts::PeriodChoice;
use self::report::ReportPage;
use self::simulation::SimulationPage;
use self::trend::TrendPage;

#[derive(Default)]
pub(super) struct StatisticsPages {
    scope: Scope,
    period: PeriodChoice,
    trend: TrendPage,
    copy_task: CopyTaskPage,
    simulation: SimulationPage,
    report: ReportPage,
    consent: ConsentPage,
}

impl StatisticsPages {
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
            StatisticsTab::CopyTask => self.copy_task.show(ui, assessment, language),
            StatisticsTab::Simulation => self.simulation.show(ui, aid, language),
            StatisticsTab::Report => {
                let period = self.period.show(ui, today, language);
                self.report.show(ui, period, assessment, language);
            }
            StatisticsTab::Consent => self.consent.show(ui, assessment, language),
        }
    }
}
