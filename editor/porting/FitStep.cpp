#include "editor/porting/FitStep.h"

#include "editor/porting/StepParts.h"
#include "editor/widgets/Parts.h"

#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>

namespace rigsmith::editor {

using fitting::FitOptions;

FitStep::FitStep(PortSession& session)
    : m_session(session),
      m_reset(new QPushButton(tr("Use the Best Fit"))),
      m_summary(textPane("fitSummary", tr("What the fit did")))
{
    const QString percent = QStringLiteral(" %");
    QFormLayout* form = stepForm();
    addField(form, "scale", tr("Overall scale"), addDial(&FitOptions::scale, FitOptions::scaleRange, percent),
             tr("The size of the trunk and head, and the thickness of the limbs."));
    addField(form, "shoulders", tr("Shoulder width"),
             addDial(&FitOptions::shoulderWidth, FitOptions::shoulderRange, percent),
             tr("At 100% the arms start at the game's shoulder joints."));
    addField(form, "heels", tr("Heel height"),
             addDial(&FitOptions::heelHeight, FitOptions::heelRange, QStringLiteral(" cm")),
             tr("Raises the heels. The toes stay on the ground."));
    m_reset->setAutoDefault(false);
    QBoxLayout* layout = column(this, 6);
    layout->addWidget(
        wrappedLabel(tr("The game's animations fix where the joints are, so the mesh is moved onto them.")));
    layout->addSpacing(6);
    layout->addLayout(form);
    layout->addWidget(m_reset, 0, Qt::AlignRight);
    layout->addWidget(plainLabel(tr("What the fit did"), Look::Heading));
    layout->addWidget(m_summary, 1);

    connect(m_reset, &QPushButton::clicked, this, [this] { m_session.setFit({}); });
    connect(&session, &PortSession::previewChanged, this, &FitStep::refresh);
}

NumberBox* FitStep::addDial(Option option, FitOptions::Range range, const QString& suffix)
{
    NumberBox* dial =
        dialFor({100 * range.least, 100 * range.most}, suffix, [this, option, range](double value) {
            FitOptions fit = m_session.recipe().fit;
            fit.*option = std::clamp(value / 100, range.least, range.most);
            m_session.setFit(fit);
        });
    m_dials.emplace_back(option, dial);
    return dial;
}

void FitStep::refresh()
{
    const FitOptions fit = m_session.recipe().fit;
    for (const auto& [option, dial] : m_dials) {
        // Setting the same number again would undo what is being typed.
        if (const double shown = std::round(1000 * (fit.*option)) / 10; dial->number() != shown)
            dial->setNumber(shown);
    }
    m_reset->setEnabled(fit != FitOptions());
    showText(m_summary, m_session.previewError().isEmpty() ? m_session.fitSummary()
                                                           : QStringList(m_session.previewError()));
}

} // namespace rigsmith::editor
