#pragma once

#include "editor/porting/PortSession.h"

#include <QWidget>

class QComboBox;
class QPlainTextEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace rigsmith::editor {

class NumberBox;

/// Every chain that was found, grouped by kind, with its switch. The fields below set the selected ones.
class ChainsStep : public QWidget {
    Q_OBJECT

public:
    explicit ChainsStep(PortSession& session);

    /// Into the found chains. A selected group stands for all of its own.
    std::vector<int> selectedChains() const;

Q_SIGNALS:
    void selectionChanged();

protected:
    void showEvent(QShowEvent*) override { refresh(); }

private:
    using Edit = std::function<void(int chain, porting::ChainChoice&)>;

    void refresh();
    void fillList();
    void describeRows();
    void showSelection();
    void listLeaders(std::span<const int> selected);
    void toggle(QTreeWidgetItem* item);
    void follow(int entry);
    void change(std::span<const int> changed, const Edit& edit);
    double livelinessOf(const porting::FoundChain& chain) const;
    const std::vector<porting::FoundChain>& chains() const { return m_session.found().chains; }

    PortSession& m_session;
    NumberBox* m_overall;
    QTreeWidget* m_list;
    QWidget* m_fields;
    QComboBox* m_kind;
    NumberBox* m_liveliness;
    QComboBox* m_follows;
    QPlainTextEdit* m_notes;
    std::vector<std::pair<QString, porting::ChainKind>> m_listed; ///< What the rows were made for.
};

} // namespace rigsmith::editor
