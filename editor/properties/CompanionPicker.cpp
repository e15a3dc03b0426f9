#include "editor/properties/CompanionPicker.h"

#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QInputDialog>
#include <QMenu>
#include <QPushButton>

namespace rigsmith::editor {

CompanionPicker::CompanionPicker(Workspace& workspace) : FieldEditor(workspace), m_button(new QPushButton)
{
    setLook(m_button, Look::Field);
    m_button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    row(this)->addWidget(m_button);
    setFocusProxy(m_button);
    connect(m_button, &QPushButton::clicked, this, &CompanionPicker::offer);
}

bool CompanionPicker::suits(const anvil::Field& field)
{
    return field.type() == anvil::FieldType::Reference && field.info() &&
           (field.info()->target == "BallJointCommonData" || field.info()->target == "LiteRagdoll");
}

void CompanionPicker::listFiles()
{
    const anvil::Field& first = fields().front();
    const OpenDocument* user = workspace().find(first.document());
    m_files =
        user ? companionsAround(workspace(), *user, first.info()->target) : std::vector<ListedCompanion>();
    m_listedFor = first.link();
}

void CompanionPicker::display()
{
    const auto id = common([](const anvil::Field& field) { return field.link(); });
    if (!id || *id == ObjectId::None) {
        m_button->setText(id ? tr("None") : tr("mixed"));
        m_button->setToolTip({});
        return;
    }
    if (m_listedFor != id)
        listFiles();
    const auto file = std::ranges::find(m_files, *id, &ListedCompanion::id);
    m_button->setText(file == m_files.end() ? toString(*id) : asCaption(file->name));
    m_button->setToolTip(asToolTip(m_button->text() + u'\n' + tr("ID %1").arg(toString(*id))));
}

void CompanionPicker::offer()
{
    listFiles();
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("None"), this, [this] { applyValue(uint64_t(0)); });
    for (const ListedCompanion& file : m_files)
        menu->addAction(asCaption(file.name), this, [this, id = file.id] { applyValue(uint64_t(id)); });
    menu->addSeparator();
    menu->addAction(tr("Another ID…"), this, [this] {
        const QString typed = QInputDialog::getText(this, tr("Another ID"), tr("The file's ID, in decimal:"),
                                                    QLineEdit::Normal, toString(fields().front().link()));
        if (!typed.isEmpty())
            applyText(typed);
    });
    menu->popup(m_button->mapToGlobal(m_button->rect().bottomLeft()));
}

} // namespace rigsmith::editor
