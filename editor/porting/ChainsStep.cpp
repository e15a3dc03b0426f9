#include "editor/porting/ChainsStep.h"

#include "editor/porting/StepParts.h"
#include "editor/widgets/Parts.h"
#include "model/porting/Names.h"

#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QTreeWidget>

namespace rigsmith::editor {
namespace {

using porting::ChainChoice;
using porting::ChainKind;
using porting::FoundChain;

enum Column { NameColumn, LinksColumn, LivelinessColumn, RemarkColumn };
/// The first entries of the list of what a chain may follow. The chains come after them.
enum Leader { NoLeader, NearestLeader };

/// The row's own, or those of a group's rows.
std::vector<int> chainsOf(const QTreeWidgetItem* item)
{
    if (item->parent())
        return {item->data(NameColumn, Qt::UserRole).toInt()};
    std::vector<int> all;
    all.reserve(size_t(item->childCount()));
    for (int child = 0; child < item->childCount(); ++child)
        all.push_back(item->child(child)->data(NameColumn, Qt::UserRole).toInt());
    return all;
}

/// A name in another script comes with its ASCII one, for those who cannot read it.
QString captionOf(const FoundChain& chain)
{
    const bool isAscii = std::ranges::all_of(chain.name, [](QChar sign) { return sign.unicode() < 0x80; });
    return isAscii ? chain.name
                   : QStringLiteral("%1  (%2)").arg(porting::asciiNameOf(chain.name), chain.name);
}

/// What all of `chains` agree on.
template <class Get>
auto commonValue(std::span<const int> chains, Get get) -> std::optional<decltype(get(0))>
{
    const auto isAsFirst = [&](int chain) { return get(chain) == get(chains.front()); };
    if (chains.empty() || !std::ranges::all_of(chains, isAsFirst))
        return std::nullopt;
    return get(chains.front());
}

} // namespace

ChainsStep::ChainsStep(PortSession& session)
    : m_session(session),
      m_list(tableOf({tr("Chain"), tr("Links"), tr("Liveliness"), tr("Note")})),
      m_fields(new QWidget),
      m_kind(new QComboBox),
      m_follows(new QComboBox),
      m_notes(textPane("chainNotes", tr("What does not swing")))
{
    const QString percent = QStringLiteral(" %");
    m_overall = dialFor({0, 100}, percent, [this](double value) {
        m_session.setChains(m_session.recipe().chains, value / 100);
    });
    m_liveliness = dialFor({0, 100}, percent, [this](double value) {
        change(selectedChains(), [&](int, ChainChoice& choice) { choice.liveliness = value / 100; });
    });
    m_list->setObjectName("chains");
    m_list->setAccessibleName(tr("Chains"));
    m_list->setRootIsDecorated(true);
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->header()->setStretchLastSection(true);
    addEmptyHint(m_list, tr("Nothing in this model can swing. It is ported without physics."));
    for (const ChainKind kind : porting::allChainKinds)
        m_kind->addItem(porting::titleOf(kind));
    m_follows->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_follows->setMaxVisibleItems(16);
    m_notes->setFixedHeight(4 * fontMetrics().lineSpacing());

    QFormLayout* top = stepForm();
    addField(top, "overall", tr("Liveliness of all"), m_overall);
    QFormLayout* form = stepForm();
    form->setContentsMargins({});
    addField(form, "kind", tr("Kind"), m_kind);
    addField(form, "liveliness", tr("Liveliness"), m_liveliness);
    addField(form, "follows", tr("Follows"), m_follows);
    m_fields->setLayout(form);
    QBoxLayout* layout = column(this, 8);
    layout->addLayout(top);
    layout->addWidget(m_list, 1);
    layout->addWidget(plainLabel(tr("The selected chains"), Look::Heading));
    layout->addWidget(m_fields);
    layout->addWidget(m_notes);

    connect(m_list, &QTreeWidget::itemChanged, this, &ChainsStep::toggle);
    connect(m_list, &QTreeWidget::itemSelectionChanged, this, &ChainsStep::showSelection);
    connect(m_kind, &QComboBox::activated, this, [this](int entry) {
        change(selectedChains(),
               [&](int, ChainChoice& choice) { choice.kind = porting::allChainKinds[size_t(entry)]; });
    });
    connect(m_follows, &QComboBox::activated, this, &ChainsStep::follow);
    connect(&session, &PortSession::changed, this, &ChainsStep::refresh);
}

std::vector<int> ChainsStep::selectedChains() const
{
    std::vector<int> selected;
    for (const QTreeWidgetItem* item : m_list->selectedItems())
        std::ranges::copy(chainsOf(item), std::back_inserter(selected));
    std::ranges::sort(selected);
    selected.erase(std::unique(selected.begin(), selected.end()), selected.end());
    return selected;
}

double ChainsStep::livelinessOf(const FoundChain& chain) const
{
    const scene::PortRecipe recipe = m_session.recipe();
    return recipe.chains.value(chain.name)
        .liveliness.value_or(std::clamp(chain.liveliness + recipe.liveliness - 0.5, 0.0, 1.0));
}

void ChainsStep::refresh()
{
    {
        const QSignalBlocker quiet(m_list);
        fillList();
        describeRows();
    }
    m_overall->setNumber(100 * m_session.recipe().liveliness);
    showText(m_notes, m_session.found().notes);
    m_notes->setVisible(!m_session.found().notes.isEmpty());
    showSelection();
}

/// The rows stay while the chains and their kinds do, since a row may be telling of its own change.
void ChainsStep::fillList()
{
    decltype(m_listed) listed;
    for (const FoundChain& chain : chains())
        listed.emplace_back(chain.name, chain.kind);
    if (listed == m_listed)
        return;
    QStringList selected;
    for (const int chain : selectedChains())
        selected.append(m_listed[chain].first);
    m_listed = listed;
    m_list->clear();
    for (const ChainKind kind : porting::allChainKinds) {
        QTreeWidgetItem* group = nullptr;
        for (int chain = 0; chain < std::ssize(chains()); ++chain) {
            if (chains()[chain].kind != kind)
                continue;
            if (!group)
                group = new QTreeWidgetItem(m_list);
            auto* item = new QTreeWidgetItem(group, {captionOf(chains()[chain])});
            item->setData(NameColumn, Qt::UserRole, chain);
            item->setSelected(selected.contains(chains()[chain].name));
            // A long list starts as an overview of its groups.
            if (item->isSelected() || chains().size() <= 10)
                group->setExpanded(true);
        }
        if (group)
            group->setText(NameColumn,
                           QStringLiteral("%1 (%2)").arg(porting::titleOf(kind)).arg(group->childCount()));
    }
}

void ChainsStep::describeRows()
{
    const porting::ChainChoices choices = m_session.recipe().chains;
    for (QTreeWidgetItemIterator each(m_list); *each; ++each) {
        QTreeWidgetItem* item = *each;
        const std::vector<int> own = chainsOf(item);
        std::vector<int> swinging = own;
        std::erase_if(swinging, [&](int chain) { return !chains()[chain].isOn; });
        item->setCheckState(NameColumn, swinging.empty()  ? Qt::Unchecked
                                        : swinging == own ? Qt::Checked
                                                          : Qt::PartiallyChecked);
        size_t links = 0;
        for (const int chain : own)
            links += chains()[chain].joints.size();
        item->setText(LinksColumn, QString::number(links));
        const auto liveliness =
            commonValue(swinging, [&](int chain) { return qRound(100 * livelinessOf(chains()[chain])); });
        item->setText(LivelinessColumn, liveliness         ? QStringLiteral("%1 %").arg(*liveliness)
                                        : swinging.empty() ? QString()
                                                           : tr("mixed"));

        const FoundChain& first = chains()[own.front()];
        const ChainChoice choice = choices.value(first.name);
        QString remark = choice.isOn || choice.kind ? QString() : first.remark;
        if (first.follows >= 0)
            remark = tr("Follows %1.").arg(captionOf(chains()[first.follows]));
        if (!item->parent())
            remark = swinging == own ? QString() : tr("%1 of %2 swing.").arg(swinging.size()).arg(own.size());
        item->setText(RemarkColumn, remark);
        item->setToolTip(RemarkColumn, remark.isEmpty() ? remark : asToolTip(remark));
        item->setForeground(RemarkColumn, theme().muted);
    }
}

void ChainsStep::showSelection()
{
    const std::vector<int> selected = selectedChains();
    m_fields->setEnabled(!selected.empty());
    m_kind->setCurrentIndex(
        commonValue(selected, [&](int chain) { return int(chains()[chain].kind); }).value_or(-1));
    m_liveliness->setNumber(commonValue(
        selected, [&](int chain) { return std::round(1000 * livelinessOf(chains()[chain])) / 10; }));
    if (selected.empty())
        m_liveliness->setNumber(100 * m_session.recipe().liveliness);
    listLeaders(selected);
    Q_EMIT selectionChanged();
}

void ChainsStep::listLeaders(std::span<const int> selected)
{
    m_follows->clear();
    m_follows->addItem(tr("No other chain"), -1);
    m_follows->addItem(tr("The nearest chain that swings"));
    for (int chain = 0; chain < std::ssize(chains()); ++chain) {
        if (chains()[chain].isOn && std::ranges::count(selected, chain) == 0)
            m_follows->addItem(captionOf(chains()[chain]), chain);
    }
    const auto leader = commonValue(selected, [&](int chain) { return chains()[chain].follows; });
    m_follows->setCurrentIndex(leader ? m_follows->findData(*leader) : -1);
}

void ChainsStep::toggle(QTreeWidgetItem* item)
{
    const bool isOn = item->checkState(NameColumn) != Qt::Unchecked;
    change(chainsOf(item), [&](int, ChainChoice& choice) {
        choice.isOn = isOn;
        choice.follows.clear();
    });
}

void ChainsStep::follow(int entry)
{
    // Those that are about to follow cannot lead.
    const std::vector<int> selected = selectedChains();
    std::vector<FoundChain> after = chains();
    for (const int chain : selected)
        after[chain].isOn = false;
    const int named = m_follows->itemData(entry).toInt();
    change(selected, [&](int chain, ChainChoice& choice) {
        const int leader = entry == NearestLeader
                               ? porting::nearestSwinging(*m_session.model()->skeleton, after, chain)
                               : named;
        choice.follows = entry == NoLeader || leader < 0 ? QString() : after[leader].name;
    });
    showSelection();
}

void ChainsStep::change(std::span<const int> changed, const Edit& edit)
{
    scene::PortRecipe recipe = m_session.recipe();
    for (const int chain : changed)
        edit(chain, recipe.chains[chains()[chain].name]);
    recipe.chains.removeIf([](const auto& entry) { return entry.value() == ChainChoice(); });
    m_session.setChains(recipe.chains, recipe.liveliness);
}

} // namespace rigsmith::editor
