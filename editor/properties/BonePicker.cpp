#include "editor/properties/BonePicker.h"

#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QPushButton>

namespace rigsmith::editor {

using namespace anvil;

SearchPopup* createBonePopup(const BoneTable& bones, const QString& noneText, QWidget* parent,
                             const std::function<void(const Bone*)>& choose)
{
    std::vector<SearchPopup::Entry> entries;
    if (!noneText.isEmpty())
        entries.push_back({noneText, {}, [choose] { choose(nullptr); }});
    for (const Bone& bone : bones)
        entries.push_back({bone.name, QString::number(uint32_t(bone.hash)) + u' ' + hexOf(bone.hash),
                           [choose, bone] { choose(&bone); }});
    return new SearchPopup(std::move(entries), parent);
}

BonePicker::BonePicker(Workspace& workspace) : FieldEditor(workspace), m_button(new QPushButton)
{
    setLook(m_button, Look::Field);
    m_button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_button->setIconSize({14, 14});
    row(this)->addWidget(m_button);
    setFocusProxy(m_button);
    connect(m_button, &QPushButton::clicked, this, &BonePicker::offerBones);
}

void BonePicker::display()
{
    const auto link = common([](const Field& field) { return field.link(); });
    const Bone* bone = link ? fields().front().document().bones()->find(*link) : nullptr;
    const bool isUnresolved = link && *link != ObjectId::None && !bone;
    const QIcon symbol =
        isUnresolved ? icon("warning", &Theme::warning) : icon("bone", bone ? &Theme::muted : &Theme::border);
    if (symbol.cacheKey() != m_button->icon().cacheKey())
        m_button->setIcon(symbol);
    if (bone)
        m_button->setText(asCaption(bone->name));
    else if (isUnresolved)
        m_button->setText(tr("ID %1, no bone").arg(toString(*link)));
    else
        m_button->setText(link ? tr("None") : tr("mixed"));
}

void BonePicker::offerBones()
{
    const auto bones = fields().front().document().bones();
    const Bone* current = bones->find(fields().front().link());
    SearchPopup* popup = createBonePopup(*bones, tr("None"), this, [this](const Bone* bone) {
        applyValue(bone ? uint64_t(bone->objectId) : 0);
    });
    popup->popup(mapToGlobal(rect().bottomLeft()), std::max(width(), 220), current ? current->index + 1 : 0);
}

} // namespace rigsmith::editor
