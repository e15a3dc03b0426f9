#include "editor/dressing/RingPage.h"

#include "editor/dressing/AddOnStep.h"
#include "editor/rigging/RiggingCommands.h"
#include "editor/scene/SceneDrawing.h"
#include "editor/widgets/NumberBox.h"
#include "editor/widgets/Parts.h"
#include "model/dressing/Garment.h"
#include "model/dressing/Physics.h"
#include "model/dressing/Ring.h"
#include "model/edit/NewAddOn.h"
#include "model/mesh/Outfit.h"
#include "model/pose/FindBody.h"
#include "viewport/View.h"

#include <QComboBox>
#include <QPushButton>

namespace rigsmith::editor {

using namespace dressing;

RingPage::RingPage(const GarmentContext& context)
    : ToolPage(context, tr("Lays chains of bones round a skirt, a coat or a cape, and gives them physics.")),
      m_part(addChoice(tr("Lay on"), "ringMesh")),
      m_bone(addChoice(tr("Hang from"), "ringBone")),
      m_chains(addNumber(tr("Chains"), "ringChains", {2, RingCounts::maxChains})),
      m_links(addNumber(tr("Links of each"), "ringLinks", {1, RingCounts::maxLinks})),
      m_radius(addNumber(tr("Radius"), "ringRadius", {0, 0.5}, QStringLiteral(" m"))),
      m_flare(addNumber(tr("Flare"), "ringFlare", {-20, 80}, QStringLiteral("°"))),
      m_length(addNumber(tr("Length"), "ringLength", {0, 1.5}, QStringLiteral(" m"))),
      m_status(wrappedLabel({}, Look::Muted))
{
    m_status->setObjectName(QStringLiteral("ringStatus"));
    addWidget(m_status);
    m_make = addButton(tr("Make Ring"), "makeRing");
    connect(m_make, &QPushButton::clicked, this, &RingPage::make);
    for (const QComboBox* box : {m_part, m_bone})
        connect(box, &QComboBox::currentIndexChanged, this, &RingPage::reshape);

    const auto whole = [](double number, int least, int most) {
        return int(std::lround(std::clamp<double>(number, least, most)));
    };
    m_chains->setStep(1);
    m_links->setStep(1);
    bindNumber(m_chains,
               [=, this](double number) { m_counts.chains = whole(number, 2, RingCounts::maxChains); });
    bindNumber(m_links,
               [=, this](double number) { m_counts.links = whole(number, 1, RingCounts::maxLinks); });
    bindNumber(m_radius, [this](double metres) { m_size.radius = metres; });
    bindNumber(m_flare, [this](double degrees) { m_size.flare = glm::radians(degrees); });
    bindNumber(m_length, [this](double metres) { m_size.length = metres; });
}

void RingPage::bindNumber(NumberBox* box, const std::function<void(double)>& set)
{
    for (const auto signal : {&NumberBox::entered, &NumberBox::scrubbed}) {
        connect(box, signal, this, [this, set](double number) {
            set(number);
            m_sizeBeforeDrag = m_size;
            reshape();
        });
    }
}

const GarmentPart* RingPage::part() const
{
    return m_part->currentIndex() > 0 ? &m_parts[size_t(m_part->currentIndex() - 1)] : nullptr;
}

void RingPage::reshape()
{
    m_madeBone = {};
    refresh();
}

void RingPage::refresh()
{
    const pose::Skeleton& skeleton = *m_context.scene.character()->skeleton();
    const QStringList known = titlesOf(m_parts);
    m_parts = partsOf(m_context.models);
    setChoices(*m_part, QStringList(tr("No mesh")) + titlesOf(m_parts));
    if (known != titlesOf(m_parts)) {
        const QSignalBlocker quiet(m_part);
        m_part->setCurrentIndex(likelyGarment(m_parts, m_context.models, skeleton) + 1);
    }
    QStringList bones{tr("Automatic")};
    for (int joint = 0; joint < skeleton.size(); ++joint)
        bones.append(skeleton.name(joint));
    setChoices(*m_bone, bones);

    m_chains->setNumber(m_counts.chains);
    m_links->setNumber(m_counts.links);
    m_radius->setNumber(m_size.radius);
    m_flare->setNumber(glm::degrees(m_size.flare));
    m_length->setNumber(m_size.length);
    for (NumberBox* box : {m_radius, m_flare, m_length})
        setRowVisible(box, !part());

    m_layout = layOut();
    const bool isMade = skeleton.find(m_madeBone) >= 0;
    m_make->setEnabled(m_layout && !isMade);
    if (isMade)
        m_status->setText(tr("The ring is made. To change it, undo first. Collision is next."));
    else if (!m_layout)
        m_status->setText(m_layout.error().message);
    else
        m_status->setText((QStringList(tr("%1 bones under %2.")
                                           .arg(std::ssize(m_layout->chains) * m_counts.links)
                                           .arg(skeleton.name(m_holder))) +
                           m_layout->notes)
                              .join(u' '));
    redraw();
}

mesh::Surface RingPage::surfaceOf(const GarmentPart& part)
{
    // With a recipe, even an empty one, a garment that has no bones is put on the body.
    std::vector<scene::WornModel> models = m_context.models.worn();
    const auto own =
        std::ranges::find(models, part.path, [](const scene::WornModel& worn) { return worn.source.path; });
    own->source.weightings = {{}};
    const auto skeleton = m_context.scene.character()->skeleton();
    std::vector<pose::Skin> skins = m_wardrobe.wear(models, skeleton)[size_t(own - models.begin())].skins;
    std::erase_if(skins, [&](const pose::Skin& skin) {
        return !part.part.isEmpty() && !mesh::isCalled(skin.mesh(), part.part);
    });
    return withoutSleeves(mesh::surfaceOf(skins, *skeleton), *skeleton);
}

Result<RingLayout> RingPage::layOut()
{
    const pose::Skeleton& skeleton = *m_context.scene.character()->skeleton();
    const mesh::Surface garment = part() ? surfaceOf(*part()) : mesh::Surface();
    Result<int> holder = m_bone->currentIndex() - 1;
    if (*holder < 0)
        holder = part() ? holderFor(garment, skeleton) : pose::findBody(skeleton).joint(pose::Part::Hips);
    return holder.and_then([&](int joint) -> Result<RingLayout> {
        if (joint < 0)
            return fail(tr("The character has no hips. Choose the bone to hang the ring from."));
        m_holder = joint;
        const Vec3 centre = skeleton.restGlobal()[size_t(joint)].position;
        return part() ? ringOn(garment, centre, m_counts) : plainRing(centre, m_counts, m_size);
    });
}

bool RingPage::isOnShow() const
{
    return m_make->isEnabled() && m_layout && m_context.preview.state() == Preview::State::Resting;
}

void RingPage::draw(viewport::Sketch& sketch) const
{
    if (!isOnShow())
        return;
    const viewport::Color color = viewport::toColor(theme().accent);
    const viewport::Camera& camera = m_context.view.camera();
    const Vec3 shift = m_context.drawing.shift();
    const auto& chains = m_layout->chains;
    for (size_t i = 0; i < chains.size(); ++i) {
        const std::vector<Vec3>& next = chains[(i + 1) % chains.size()];
        // The far side is fainter, so that the near one can be read.
        const bool isNear =
            glm::dot(flattened(chains[i].back() - m_layout->centre, unitZ), camera.backward()) >= 0;
        const double strength = isNear ? 1 : 0.35;
        for (size_t row = 0; row < chains[i].size(); ++row) {
            const Vec3 point = chains[i][row] + shift;
            sketch.disc(point, camera.backward(), 2.5 * camera.metresPerPixel(point),
                        viewport::faded(color, strength));
            if (row > 0)
                sketch.line(chains[i][row - 1] + shift, point, viewport::faded(color, strength), 1.8);
            if (m_layout->isJoinedToNext[i] && row < next.size())
                sketch.line(point, next[row] + shift, viewport::faded(color, 0.35 * strength), 1);
        }
    }
}

void RingPage::setSize(const RingSize& size)
{
    const auto rounded = [](double metres) { return std::max(std::round(metres * 1000) / 1000, 0.01); };
    m_size = {rounded(size.radius),
              glm::radians(std::clamp(std::round(glm::degrees(size.flare)), -80.0, 89.0)),
              rounded(size.length)};
    reshape();
}

void RingPage::cancelDrag()
{
    m_size = m_sizeBeforeDrag;
    if (m_context.scene.character())
        reshape();
}

std::vector<Handle> RingPage::handles()
{
    if (!isOnShow() || part())
        return {};
    // On the ring's outline, wherever it is seen from.
    const Vec3 out = unitOr(flattened(m_context.view.camera().right(), unitZ), unitY);
    const Vec3 middle = Vec3(m_layout->centre.x, m_layout->centre.y, m_layout->chains.front().front().z) +
                        m_context.drawing.shift();
    const RingSize start = m_size;
    const auto downAt = [&](const Vec3& side) {
        return side * std::sin(start.flare) - unitZ * std::cos(start.flare);
    };
    const Vec3 down = downAt(out);
    const Vec3 otherDown = downAt(-out);
    return {{tr("Radius"), middle + out * start.radius, out,
             [=, this](const Vec3& shift) {
                 setSize({start.radius + glm::dot(shift, out), start.flare, start.length});
             }},
            {tr("Flare"), middle + out * start.radius + down * start.length, std::nullopt,
             [=, this](const Vec3& shift) {
                 const Vec3 hem = down * start.length + shift;
                 setSize({start.radius, std::atan2(glm::dot(hem, out), -hem.z), start.length});
             }},
            {tr("Length"), middle - out * start.radius + otherDown * start.length, otherDown,
             [=, this](const Vec3& shift) {
                 setSize({start.radius, start.flare, start.length + glm::dot(shift, otherDown)});
             }}};
}

Result<OpenDocument*> RingPage::documentForRing(const RingLayout& layout)
{
    Scene& scene = m_context.scene;
    const pose::Skeleton& skeleton = *scene.character()->skeleton();
    const NameHash holder = skeleton.hash(m_holder);
    OpenDocument* subject = scene.subject();
    const OpenDocument& base = *scene.cast().front();
    const bool isAddOn =
        subject != &base || scene.character()->hasStandIn() || subject->document().isCustom();
    if (isAddOn && subject->bones()->find(holder))
        return subject;
    if (!base.bones()->find(holder))
        return fail(
            tr("%1 has no bone %2. Choose another to hang the ring from, or add the base skeleton to the scene.")
                .arg(subject->name(), skeleton.name(m_holder)));

    const tuning::Kind kind = ringKindOn(skeleton, m_holder);
    std::vector picked{base.bones()->find(holder)->id};
    for (const NameHash needed : bonesNeededFor(kind, scene.game().game, skeleton)) {
        if (const anvil::Bone* bone = base.bones()->find(needed))
            picked.push_back(bone->id);
    }
    return edit::newAddOn(base.document(), picked).and_then([&](anvil::Document addOn) {
        // A trial, so that a refusal leaves no empty add-on behind.
        rigging::Cast cast = castOf(scene);
        cast.skeletons.push_back(&addOn);
        return makeRing(addOn, addOn.bones()->find(holder)->id, layout, kind, cast)
            .map([&](const edit::Outcome&) {
                addOn.xml().rollBack();
                m_madeAddOn = &joinNewAddOn(m_context.workspace, std::move(addOn),
                                            kind == tuning::Kind::Skirt ? QStringLiteral("skirt.xml")
                                                                        : QStringLiteral("cloak.xml"));
                return m_madeAddOn.data();
            });
    });
}

void RingPage::make()
{
    Workspace& workspace = m_context.workspace;
    if (m_madeAddOn && !m_context.scene.isMember(m_madeAddOn) && m_madeAddOn->path().isEmpty() &&
        !m_madeAddOn->isModified())
        workspace.remove(*m_madeAddOn); // That of a ring that was undone.
    if (!m_context.scene.character() || !m_layout)
        return;

    // Copies, since each step below refreshes the page.
    const RingLayout layout = *m_layout;
    const auto weighted = part() ? std::optional(*part()) : std::nullopt;
    const auto skeleton = m_context.scene.character()->skeleton();
    const int holder = m_holder;
    const viewport::Camera camera = m_context.view.camera();

    const History::Batch step(workspace.history(), tr("Make Ring"));
    const auto document = documentForRing(layout);
    if (!document) {
        refuse(document.error().message);
        return;
    }
    OpenDocument& addOn = **document;
    workspace.setCurrent(&addOn);
    // With a new add-on it is another character, which would get a camera of its own.
    m_context.view.changeCamera([&](viewport::Camera& current) { current = camera; });
    const auto addRing = [&](anvil::Document& edited) {
        return makeRing(edited, edited.bones()->find(skeleton->hash(holder))->id, layout,
                        ringKindOn(*skeleton, holder), castOf(m_context.scene));
    };
    if (!addOn.edit({}, addRing))
        return;
    m_madeBone = addOn.bones()->find(addOn.activeBone())->hash;
    const QStringList chains = firstBonesOf(addOn.document(), addOn.selection());
    addOn.select({});
    if (weighted)
        setWeighting(m_context.scene, {}, *weighted,
                     mesh::Weighting{.part = weighted->part, .chains = chains});
    refresh();
}

} // namespace rigsmith::editor
