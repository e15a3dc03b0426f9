#include "editor/dressing/WeightsPage.h"

#include "editor/widgets/NumberBox.h"
#include "editor/widgets/Parts.h"
#include "model/dressing/Ring.h"
#include "model/mesh/Outfit.h"
#include "model/rigging/RingCloth.h"

#include <QComboBox>
#include <QPushButton>

namespace rigsmith::editor {

WeightsPage::WeightsPage(const GarmentContext& context)
    : ToolPage(
          context,
          tr("Makes a mesh follow chains. The scene keeps the recipe, and your model file is not changed.")),
      m_part(addChoice(tr("Mesh"), "weightsMesh")),
      m_legs(addNumber(tr("With the thighs"), "weightsLegs", {0, 100}, QStringLiteral("%"))),
      m_shins(addNumber(tr("With the shins"), "weightsShins", {0, 100}, QStringLiteral("%"))),
      m_status(wrappedLabel({}, Look::Muted)),
      m_fromBody(new QPushButton(tr("Take the Body's Weights"))),
      m_remove(new QPushButton(tr("Back to the File's Weights")))
{
    m_legs->setToolTip(tr("How much of a skirt moves with the legs instead of its chains."));
    m_shins->setToolTip(
        tr("How much the cloth behind and below the knees moves with the shins, so that a heel lifts it."));
    m_fromBody->setToolTip(
        tr("For a mesh that has no weights: each vertex takes those of the body's nearest point."));
    m_status->setObjectName(QStringLiteral("weightsStatus"));
    m_fromBody->setObjectName(QStringLiteral("takeBodyWeights"));
    m_remove->setObjectName(QStringLiteral("removeWeights"));
    addWidget(m_status);
    m_toChains = addButton(tr("Weight to Chains"), "weightToChains");
    m_toChains->setToolTip(tr("The selected chains or, with no bone selected, all that swing."));
    addWidget(m_fromBody);
    addWidget(m_remove);

    connect(m_part, &QComboBox::currentIndexChanged, this, &WeightsPage::refresh);
    bindShare(m_legs, &mesh::LegShare::legs);
    bindShare(m_shins, &mesh::LegShare::shins);
    connect(m_toChains, &QPushButton::clicked, this, [this] {
        if (const QStringList chains = chainsMeant(); chains.isEmpty())
            refuse(tr("Select the first bone of a chain, or make a ring first."));
        else
            weighTo(chains);
    });
    connect(m_fromBody, &QPushButton::clicked, this, [this] { weighTo({}); });
    connect(m_remove, &QPushButton::clicked, this, [this] {
        if (const auto chosen = part())
            setWeighting(m_context.scene, tr("Remove Weights"), *chosen, std::nullopt);
    });
}

std::optional<GarmentPart> WeightsPage::part() const
{
    return m_parts.empty() ? std::nullopt : std::optional(m_parts[size_t(m_part->currentIndex())]);
}

void WeightsPage::bindShare(NumberBox* box, double mesh::LegShare::* share)
{
    const auto set = [this, share](double percent) {
        const auto chosen = part();
        if (auto weighting = chosen ? weightingOf(m_context.models, *chosen) : std::nullopt;
            chosen && weighting) {
            weighting->legs.*share = std::clamp(percent / 100, 0.0, 1.0);
            setWeighting(m_context.scene, tr("Change Weights"), *chosen, weighting);
        }
        refresh();
    };
    connect(box, &NumberBox::entered, this, set);
    connect(box, &NumberBox::scrubbed, box, [box](double percent) { box->setNumber(percent); });
    connect(box, &NumberBox::scrubFinished, this, [box, set] { set(box->number().value_or(0)); });
    connect(box, &NumberBox::scrubCancelled, this, &WeightsPage::refresh);
}

QStringList WeightsPage::chainsMeant() const
{
    const Scene& scene = m_context.scene;
    const OpenDocument& subject = *scene.subject();
    const auto bones = subject.bones();
    const character::Character::Part& own = *scene.subjectPart();
    const std::vector<bool> swings = mesh::swingingJoints(*scene.plan());
    const auto isOfTheBody = [&](const anvil::Bone& bone) {
        return scene.isPathBone(subject, bone) || character::isBodyBone(bone.hash);
    };

    std::vector<BoneId> meant;
    for (const anvil::Bone& bone : *bones) {
        const bool isSelected = std::ranges::count(subject.selection(), bone.id) > 0;
        if (subject.selection().empty() ? swings[size_t(own.jointOf(&bone))]
                                        : isSelected && !isOfTheBody(bone))
            meant.push_back(bone.id);
    }
    // The bone that a ring hangs from stands for the ring.
    if (meant.empty() && subject.selection().size() == 1) {
        for (const std::vector<BoneId>& chain : rigging::ringAt(*bones, subject.selection()))
            meant.push_back(chain.front());
    }
    return dressing::firstBonesOf(subject.document(), meant);
}

void WeightsPage::weighTo(const QStringList& chains)
{
    const auto chosen = part();
    if (!chosen)
        return;
    mesh::Weighting weighting =
        weightingOf(m_context.models, *chosen).value_or(mesh::Weighting{.part = chosen->part});
    weighting.chains = chains;
    setWeighting(m_context.scene, tr("Weight %1").arg(chosen->title), *chosen, weighting);
}

void WeightsPage::refresh()
{
    const pose::Skeleton& skeleton = *m_context.scene.character()->skeleton();
    const QStringList known = titlesOf(m_parts);
    m_parts = partsOf(m_context.models);
    setChoices(*m_part, titlesOf(m_parts));
    if (known != titlesOf(m_parts) && !m_parts.empty()) {
        const QSignalBlocker quiet(m_part);
        m_part->setCurrentIndex(std::max(0, likelyGarment(m_parts, m_context.models, skeleton)));
    }

    const auto chosen = part();
    const auto weighting = chosen ? weightingOf(m_context.models, *chosen) : std::nullopt;
    const QStringList chains = weighting ? weighting->chains : QStringList();
    for (QWidget* widget : std::array<QWidget*, 2>{m_part, m_toChains})
        widget->setEnabled(chosen.has_value());
    setRowVisible(
        m_fromBody,
        chosen && !weighting &&
            std::ranges::any_of(m_context.models.wearingOf(chosen->path).skins, [](const pose::Skin& skin) {
                return std::ranges::all_of(
                    skin.bindings(), [](const pose::Skin::Binding& binding) { return binding.bone < 0; });
            }));
    setRowVisible(m_remove, weighting.has_value());
    setRowVisible(m_legs, !chains.isEmpty());
    setRowVisible(m_shins, !chains.isEmpty());
    if (!chosen) {
        m_status->setText(tr("The scene has no mesh yet. Add one with Scene > Add Meshes."));
        return;
    }
    m_legs->setNumber(weighting ? 100 * weighting->legs.legs : 0);
    m_shins->setNumber(weighting ? 100 * weighting->legs.shins : 0);
    QStringList lines = m_context.models.wearingOf(chosen->path).notes;
    if (chains.size() == 1)
        lines.prepend(tr("It follows the chain from %1.").arg(chains.front()));
    else if (!chains.isEmpty())
        lines.prepend(
            tr("It follows %1 chains, from %2 to %3.").arg(chains.size()).arg(chains.front(), chains.back()));
    m_status->setText(lines.isEmpty() ? tr("It has the weights of its file.") : lines.join(u' '));
}

} // namespace rigsmith::editor
