#include "editor/dressing/TunePage.h"

#include "editor/dressing/LinkedFiles.h"
#include "editor/dressing/SceneTuning.h"
#include "editor/dressing/TuneWidgets.h"
#include "editor/scene/Preview.h"
#include "editor/widgets/Parts.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QPushButton>

namespace rigsmith::editor {

TunePage::TunePage(const GarmentContext& context)
    : ToolPage(
          context,
          tr("Tries settings in a walk, a run, a stop, a turn, a jump and your clips, and keeps the best.")),
      m_liveliness(new LivelinessSlider),
      m_result(wrappedLabel({}))
{
    addWidget(m_liveliness);
    addWidget(plainLabel(tr("Leave as they are:"), Look::Muted));
    auto* locks = new QWidget;
    auto* grid = new QGridLayout(locks);
    grid->setContentsMargins({});
    const auto addLock = [grid](const QString& text, const char* key) {
        auto* box = new QCheckBox(text);
        box->setObjectName(QLatin1String(key));
        const int count = grid->count();
        grid->addWidget(box, count % 3, count / 3);
        return box;
    };
    m_cones = addLock(tr("Cones"), "lockCones");
    m_offsets = addLock(tr("Offsets"), "lockOffsets");
    m_frictions = addLock(tr("Frictions"), "lockFrictions");
    m_legShares = addLock(tr("Weights"), "lockWeights");
    m_radii = addLock(tr("Collision radii"), "lockRadii");
    m_capsules = addLock(tr("Capsules"), "lockCapsules");
    addWidget(locks);

    m_tune = addButton(tr("Tune"), "tune");
    addWidget(new ProgressRow(m_job));
    m_result->setObjectName(QStringLiteral("tuneResult"));
    addWidget(m_result);
    connect(m_tune, &QPushButton::clicked, this, &TunePage::start);
    connect(&m_job, &BackgroundJob::runningChanged, this, [this, locks](bool isRunning) {
        m_tune->setVisible(!isRunning);
        m_liveliness->setEnabled(!isRunning);
        locks->setEnabled(!isRunning);
    });
}

void TunePage::refresh()
{
    const bool collides = tuning::mechanismOf(m_context.scene.game().game) == tuning::Mechanism::BallJoint;
    m_radii->setVisible(collides);
    m_capsules->setVisible(collides);
}

QByteArray TunePage::state() const
{
    Scene& scene = m_context.scene;
    if (!scene.subject())
        return {};
    scene::SceneFile contents{.game = scene.contents().game, .meshes = scene.contents().meshes};
    QByteArray bytes = scene::toBytes(contents, {}) + scene.subject()->document().toBytes();
    for (const anvil::Document* companion : companionsOf(scene, scene.subject()->document()))
        bytes += companion->toBytes();
    return bytes;
}

void TunePage::start()
{
    const TuneRequest request{.liveliness = m_liveliness->liveliness(),
                              .locks = {.cones = m_cones->isChecked(),
                                        .offsets = m_offsets->isChecked(),
                                        .frictions = m_frictions->isChecked(),
                                        .radii = m_radii->isChecked(),
                                        .capsules = m_capsules->isChecked()},
                              .keepsLegShares = m_legShares->isChecked()};
    m_result->clear();
    m_job.start<TuneOutput>(
        [input = std::make_shared<TuneInput>(tuneInputOf(m_context, request))](const Progress& progress) {
            return runTuning(*input, progress);
        },
        [this, before = state()](const Result<TuneOutput>& output) {
            if (!output)
                refuse(output.error().message);
            else if (state() != before)
                refuse(tr(
                    "The skeleton or the scene changed while Tune ran, so its result was not applied. Tune again."));
            else
                take(*output);
        });
}

void TunePage::take(const TuneOutput& output)
{
    QStringList lines;
    if (std::ranges::any_of(output.tuned.groups, &tuning::TunedGroup::isChanged)) {
        applyToScene(output, m_context);
        m_context.preview.play();
        lines.append(tr("The ghost has the old settings."));
    }
    if (const dressing::Comparison& clipping = output.clipping; !clipping.after.empty()) {
        const auto percent = [this](const auto& motions) {
            return locale().toString(100 * tuning::meanClipping(motions), 'f', 2);
        };
        lines.prepend(tr("Over %1 motions, clipping went from %2% of the vertices to %3%.")
                          .arg(QString::number(clipping.after.size()), percent(clipping.before),
                               percent(clipping.after)));
    }
    m_result->setText((lines + output.notes).join(u'\n'));
}

} // namespace rigsmith::editor
