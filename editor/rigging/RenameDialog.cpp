#include "editor/rigging/RenameDialog.h"

#include "editor/widgets/Parts.h"
#include "editor/widgets/ToolDialog.h"
#include "model/core/Text.h"
#include "model/rigging/Shaping.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QTreeWidget>

#include <unordered_set>

namespace rigsmith::editor {

std::vector<std::pair<BoneId, QString>> askForNames(QWidget* parent, const anvil::BoneTable& table,
                                                    std::span<const BoneId> bones)
{
    QDialog dialog(parent);
    auto* fields = new QWidget;
    auto* form = new QFormLayout(fields);
    form->setContentsMargins({});
    auto* find = new QLineEdit;
    auto* replacement = new QLineEdit;
    find->setPlaceholderText(Text::tr("The whole name"));
    replacement->setPlaceholderText(Text::tr("Tail_## counts from 01"));
    form->addRow(Text::tr("Replace"), find);
    form->addRow(Text::tr("With"), replacement);
    QTreeWidget* list = tableOf({Text::tr("Before"), Text::tr("After")});

    std::vector<std::pair<BoneId, QString>> names;
    const std::unordered_set<BoneId> wanted(bones.begin(), bones.end());
    const auto preview = [&] {
        names.clear();
        list->clear();
        for (const anvil::Bone& bone : table) {
            if (!wanted.contains(bone.id))
                continue;
            const QString name = rigging::patternedName(bone.name, find->text(), replacement->text(),
                                                        list->topLevelItemCount() + 1);
            const bool changes = !name.isEmpty() && name != bone.name;
            new QTreeWidgetItem(list, {bone.name, changes ? name : QString()});
            if (changes)
                names.emplace_back(bone.id, name);
        }
    };
    for (QLineEdit* line : {find, replacement})
        QObject::connect(line, &QLineEdit::textChanged, &dialog, preview);
    preview();
    dialog.resize(460, 400);
    dialog.setWindowTitle(Text::tr("Rename Bones"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QBoxLayout* layout = column(&dialog, 10, {14, 14, 14, 14});
    for (QWidget* part : std::initializer_list<QWidget*>{fields, list, buttons})
        layout->addWidget(part);
    if (!execBesideView(dialog))
        names.clear();
    return names;
}

} // namespace rigsmith::editor
