#include "editor/dressing/CollisionPage.h"

#include "editor/dressing/CapsuleEditor.h"
#include "editor/dressing/GarmentParts.h"
#include "editor/dressing/LinkedFiles.h"
#include "editor/rigging/RiggingCommands.h"
#include "editor/widgets/Parts.h"
#include "model/dressing/Collision.h"
#include "model/tuning/Settings.h"

#include <QComboBox>
#include <QPushButton>

namespace rigsmith::editor {

CollisionPage::CollisionPage(const GarmentContext& context)
    : ToolPage(context, tr("Puts capsules on the body, which push the chains out of the legs' way.")),
      m_commonData(addChoice(tr("CommonData"), "commonData")),
      m_status(wrappedLabel({}, Look::Muted)),
      m_capsules(new CapsuleEditor(context))
{
    m_commonData->setToolTip(tr("The file that leads this skeleton's BallJoints to their capsules."));
    m_status->setObjectName(QStringLiteral("collisionStatus"));
    addWidget(m_status);
    m_make = addButton({}, "makeCollision");
    addWidget(m_capsules);
    connect(m_make, &QPushButton::clicked, this, &CollisionPage::make);
    connect(m_commonData, &QComboBox::activated, this,
            [this] { link(ObjectId(m_commonData->currentData().toULongLong())); });
}

ViewTool& CollisionPage::viewTool()
{
    return *m_capsules;
}

void CollisionPage::listCommonData(ObjectId linked)
{
    const OpenDocument& subject = *m_context.scene.subject();
    QStringList state{toString(linked), subject.key()};
    for (const auto& open : m_context.workspace.documents())
        state.append(open->key());
    if (state != m_listedFor) {
        m_listedFor = state;
        m_commonData->clear();
        m_commonData->addItem(tr("None"), qulonglong(0));
        for (const ListedCompanion& file :
             companionsAround(m_context.workspace, subject, "BallJointCommonData"))
            m_commonData->addItem(file.name, qulonglong(file.id));
        if (m_commonData->findData(qulonglong(linked)) < 0)
            m_commonData->addItem(tr("%1, not found").arg(toString(linked)), qulonglong(linked));
    }
    m_commonData->setCurrentIndex(m_commonData->findData(qulonglong(linked)));
}

void CollisionPage::refresh()
{
    Scene& scene = m_context.scene;
    const bool canCollide = tuning::mechanismOf(scene.game().game) == tuning::Mechanism::BallJoint;
    const bool hasCapsules = canCollide && ragdollOf(scene);
    listCommonData(commonDataOf(scene.subject()->document()));
    m_status->setText(
        tr("%1 has no known way for chains to collide. Tune keeps a skirt off the legs with its limits and weights instead.")
            .arg(QLatin1String(scene.game().profile().title)));
    m_make->setText(hasCapsules ? tr("Fit the Capsules Anew") : tr("Make Collision"));
    setRowVisible(m_status, !canCollide);
    setRowVisible(m_commonData, canCollide);
    setRowVisible(m_make, canCollide);
    setRowVisible(m_capsules, hasCapsules);
    m_capsules->refresh();
}

void CollisionPage::link(ObjectId commonData)
{
    m_context.scene.subject()->edit(tr("Choose CommonData"), [=](anvil::Document& edited) {
        return rigging::linkChains(edited, commonData);
    });
}

void CollisionPage::make()
{
    Scene& scene = m_context.scene;
    OpenDocument& addOn = *scene.subject();
    auto made = dressing::makeCollision(addOn.document(), bodyOf(scene, m_context.models), castOf(scene));
    if (!made) {
        refuse(made.error().message);
        return;
    }
    const auto noting = [&](Result<edit::Outcome> done) {
        if (done)
            done->notes += made->notes;
        return done;
    };
    if (const anvil::Document* ragdoll = ragdollOf(scene)) {
        if (OpenDocument* open = openCompanion(m_context, ragdoll->root().objectId()))
            open->edit(tr("Fit Capsules"), [&](anvil::Document& edited) {
                return noting(rigging::setCapsules(edited, rigging::capsulesOf(made->files.ragdoll)));
            });
        return;
    }

    const ObjectId commonData = made->files.commonData.root().objectId();
    made->notes.prepend(
        tr("Two collision files were made. They are saved with %1, beside it.").arg(addOn.name()));
    const History::Batch step(m_context.workspace.history(), tr("Make Collision"));
    addCompanions(m_context.workspace, std::move(made->files));
    addOn.edit({}, [&](anvil::Document& edited) { return noting(rigging::linkChains(edited, commonData)); });
}

} // namespace rigsmith::editor
