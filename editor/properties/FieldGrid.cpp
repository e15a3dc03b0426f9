#include "editor/properties/FieldGrid.h"

#include "editor/properties/ContainerRow.h"
#include "editor/properties/ValueRow.h"
#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>

namespace rigsmith::editor {

using namespace anvil;

std::vector<Fields> commonRows(const Fields& objects)
{
    std::vector<Fields> rows;
    for (const Field& field : objects.front().children())
        rows.push_back({field});
    for (const Field& object : objects | std::views::drop(1)) {
        const Fields fields = object.children();
        for (size_t i = 0; i < rows.size(); ++i) {
            const Field first = rows[i].front();
            const auto matches = [&](const Field& other) {
                return other.type() == first.type() && other.name() == first.name() &&
                       other.className() == first.className();
            };
            // Fields are nearly always in the same place; a list's items must be.
            if (i < fields.size() && matches(fields[i]))
                rows[i].push_back(fields[i]);
            else if (const auto found = std::ranges::find_if(fields, matches);
                     !first.isItem() && found != fields.end())
                rows[i].push_back(*found);
        }
    }
    std::erase_if(rows, [&](const Fields& row) { return row.size() != objects.size(); });
    return rows;
}

FieldGrid::FieldGrid(GridContext context, int depth, QWidget* parent)
    : QWidget(parent), m_context(context), m_depth(depth)
{
    auto* more = new QPushButton(tr("Show More"));
    m_more = more;
    column(this, depth == 0 ? 6 : 3)->addWidget(more);
    more->hide();
    connect(more, &QPushButton::clicked, this, [this] {
        m_limit *= 3;
        bind(m_all);
    });
}

FieldRow* FieldGrid::rowFor(const Shape& shape, const Field& example)
{
    const auto spare = std::ranges::find(m_spares, shape, &std::pair<Shape, FieldRow*>::first);
    if (spare != m_spares.end()) {
        FieldRow* row = spare->second;
        m_spares.erase(spare);
        return row;
    }
    if (shape.kind)
        return new ValueRow(*shape.kind, example, m_context, m_depth);
    return new ContainerRow(example, m_context, m_depth);
}

void FieldGrid::putAside(const Shape& shape, FieldRow* row)
{
    constexpr size_t mostSpares = 30;
    // It must not apply half-typed text as it loses the focus.
    for (QLineEdit* input : row->findChildren<QLineEdit*>())
        input->setModified(false);
    layout()->removeWidget(row);
    row->hide();
    m_spares.emplace_back(shape, row);
    if (m_spares.size() > mostSpares) {
        m_spares.front().second->deleteLater(); // It may be in the middle of the signal that caused this.
        m_spares.erase(m_spares.begin());
    }
}

void FieldGrid::bind(std::vector<Fields> rows)
{
    m_all = std::move(rows);
    const size_t shown = std::min(m_all.size(), m_limit);
    for (; m_rows.size() > shown; m_rows.pop_back())
        putAside(m_rows.back().first, m_rows.back().second);

    for (size_t i = 0; i < shown; ++i) {
        const Field& first = m_all[i].front();
        const auto kind = isContainer(first.type())
                              ? std::nullopt
                              : std::optional(FieldEditor::kindFor(first, m_context.workspace));
        Shape shape{kind, first.type(), first.info(), std::string(first.name()).append(first.className())};
        if (i == m_rows.size())
            m_rows.emplace_back(shape, nullptr);
        auto& [oldShape, row] = m_rows[i];
        const bool isOther = !row || oldShape != shape;
        if (isOther) {
            if (row)
                putAside(oldShape, row);
            row = rowFor(shape, first);
            oldShape = std::move(shape);
            static_cast<QBoxLayout*>(layout())->insertWidget(int(i), row);
        }
        row->bind(m_all[i], int(i));
        if (isOther)
            row->show();
    }
    m_more->setVisible(shown < m_all.size());
}

QWidget* FieldGrid::reveal(const Field& field)
{
    for (const auto& [shape, row] : m_rows) {
        if (QWidget* widget = row->reveal(field))
            return widget;
    }
    return nullptr;
}

} // namespace rigsmith::editor
