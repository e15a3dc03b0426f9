#include "editor/properties/ConstraintForm.h"

#include "editor/properties/ItemMenu.h"
#include "editor/properties/LineRow.h"
#include "editor/widgets/FieldText.h"
#include "editor/widgets/Parts.h"
#include "editor/widgets/Section.h"
#include "model/core/Text.h"
#include "model/edit/Lists.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

namespace rigsmith::editor {
namespace {

using namespace anvil;

/// It must not apply half-typed text as it loses the focus.
void putAway(QWidget& widget)
{
    for (QLineEdit* input : widget.findChildren<QLineEdit*>())
        input->setModified(false);
    widget.hide();
}

/// A list, with a form for each item. They are made only once it is open.
class ItemsRow final : public FieldRow {
public:
    ItemsRow(GridContext context, const Line& line, const Field& list)
        : m_context(context),
          m_line(line),
          m_section(new Section({}, Section::Level::Nested, !line.isFixed && list.children().size() <= 8)),
          m_add(iconButton("plus", Text::tr("Add an item")))
    {
        setObjectName(toQString(list.name()));
        m_help = helpOf(list);
        column(this)->addWidget(m_section);
        m_section->addToHeading(m_add);
        m_add->setVisible(!line.isFixed);
        connect(m_section, &Section::opened, this, [this] { bindItems(); });
        connect(m_add, &QToolButton::clicked, this, [this] {
            m_section->setOpen(true);
            m_context.workspace.current()->edit(Text::tr("Add to %1").arg(labelOf(m_list)),
                                                edit::forEach(Fields{m_list}, edit::addItem));
        });
    }

    void bind(Fields objects, int) override
    {
        m_list = m_line.cells.front().find(objects.front());
        m_section->setTitle(
            QStringLiteral("%1 (%2)").arg(m_line.label, QString::number(m_list.children().size())));
        m_add->setEnabled(edit::canAddItem(m_list));
        if (m_section->isOpen())
            bindItems();
    }

    QWidget* reveal(const Field& field) override
    {
        const Fields items = m_list.children();
        const auto holder =
            std::ranges::find_if(items, [&](const Field& item) { return item.contains(field); });
        if (holder == items.end())
            return field == m_list ? m_section->heading() : nullptr;
        m_section->setOpen(true);
        return m_forms[size_t(holder - items.begin())]->reveal(field);
    }

private:
    void bindItems()
    {
        const Fields items = m_list.children();
        while (m_forms.size() < items.size())
            addForm();
        for (size_t i = 0; i < m_forms.size(); ++i) {
            if (i >= items.size()) {
                putAway(*m_forms[i]->parentWidget());
                continue;
            }
            m_forms[i]->bind(items[i]);
            m_forms[i]->parentWidget()->show();
        }
    }

    void addForm()
    {
        const size_t position = m_forms.size();
        auto* item = new QWidget;
        QBoxLayout* layout = row(item, 3, {0, 0, 0, m_line.ofItems.size() > 1 ? 6 : 0});
        QLabel* number = plainLabel(QString::number(position), Look::Muted);
        number->setContentsMargins(0, 4, 0, 0);
        layout->addWidget(number, 0, Qt::AlignTop);
        layout->addWidget(m_forms.emplace_back(new ConstraintForm(m_context, m_line.ofItems)), 1);
        if (!m_line.isFixed) {
            QToolButton* more = iconButton("more", Text::tr("Move or remove"));
            layout->addWidget(more, 0, Qt::AlignTop);
            connect(more, &QToolButton::clicked, this, [this, more, position] {
                auto* menu = new QMenu(window());
                menu->setAttribute(Qt::WA_DeleteOnClose);
                addItemActions(*menu, m_context.workspace, {m_list.children()[position]});
                menu->popup(more->mapToGlobal(more->rect().bottomLeft()));
            });
        }
        m_section->addToBody(item);
    }

    GridContext m_context;
    const Line& m_line;
    Field m_list;
    Section* m_section;
    QToolButton* m_add;
    std::vector<ConstraintForm*> m_forms;
};

bool isShown(const Line& line, const Field& object)
{
    if (line.isShown && !line.isShown(object))
        return false;
    if (line.kind == Line::Kind::Items)
        return line.cells.front().find(object).type() == FieldType::List;
    return line.cells.empty() ||
           std::ranges::any_of(line.cells, [&](const Cell& cell) { return holdsValue(cell.find(object)); });
}

} // namespace

ConstraintForm::ConstraintForm(GridContext context, std::vector<Line> lines)
    : m_context(context), m_lines(std::move(lines)), m_rows(m_lines.size())
{
    column(this, 3);
}

void ConstraintForm::bind(const Field& object)
{
    int place = 0;
    for (size_t i = 0; i < m_lines.size(); ++i) {
        const Line& line = m_lines[i];
        FieldRow*& made = m_rows[i];
        const bool shows = isShown(line, object);
        if (shows && !made) {
            if (line.kind == Line::Kind::Items)
                made = new ItemsRow(m_context, line, line.cells.front().find(object));
            else
                made = new LineRow(m_context, line);
            static_cast<QBoxLayout*>(layout())->insertWidget(place, made);
        }
        if (!made)
            continue;
        ++place;
        if (shows) {
            made->bind({object}, 0);
            made->show();
        } else {
            putAway(*made);
        }
    }
}

QWidget* ConstraintForm::reveal(const Field& field)
{
    for (FieldRow* made : m_rows) {
        if (QWidget* widget = made && !made->isHidden() ? made->reveal(field) : nullptr)
            return widget;
    }
    return nullptr;
}

} // namespace rigsmith::editor
