#include "editor/properties/ItemMenu.h"

#include "editor/widgets/Theme.h"
#include "model/core/Text.h"
#include "model/edit/Lists.h"

#include <QMenu>

namespace rigsmith::editor {

using namespace anvil;

void addItemActions(QMenu& menu, Workspace& workspace, const Fields& items)
{
    const Fields siblings = items.front().parent().children();
    const auto addMove = [&](const QString& text, int steps, const Field& last) {
        const auto move = edit::forEach(items, [steps](Document& document, const Field& item) {
            return edit::moveItem(document, item, steps);
        });
        menu.addAction(text, [&workspace, text, move] { workspace.current()->edit(text, move); })
            ->setEnabled(items.front() != last);
    };
    addMove(Text::tr("Move Up"), -1, siblings.front());
    addMove(Text::tr("Move Down"), 1, siblings.back());
    menu.addAction(Text::tr("Duplicate"), [&workspace, items] {
        workspace.current()->edit(Text::tr("Duplicate"), edit::forEach(items, edit::duplicateItem));
    });
    const QString name = items.front().type() == FieldType::Object ? shortClassName(items.front().className())
                                                                   : Text::tr("Item");
    menu.addAction(icon("delete"), Text::tr("Remove"), [&workspace, items, name] {
        workspace.current()->edit(Text::tr("Remove %1").arg(name), edit::forEach(items, edit::removeItem));
    });
}

} // namespace rigsmith::editor
