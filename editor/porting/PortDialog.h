#pragma once

#include "editor/documents/ModelFiles.h"
#include "editor/porting/PortSession.h"

#include <QDialog>

class QPushButton;
class QStackedWidget;
class QTabBar;

namespace rigsmith::editor {

class ChainsStep;
class ResultStep;
class RunningView;
class SourceStep;

/// Port a Character: five steps in any order, with the character running beside them.
class PortDialog : public QDialog {
    Q_OBJECT

public:
    enum Step { Sources, Map, Fit, Chains, Outcome };

    PortDialog(ModelFiles& files, QWidget* parent);
    ~PortDialog() override;

    PortSession& session() { return m_session; }
    /// Takes up the port that a scene came from. Its result goes to `folder`, which may be empty.
    Result<> resume(const scene::SceneFile& scene, const scene::ModelReference& source,
                    const QString& folder);
    void goTo(Step step);
    /// Asks first where there is work to lose.
    void reject() override;

Q_SIGNALS:
    /// The session has a result. Whoever writes it accepts the dialog.
    void saveRequested(const QString& folder);

private:
    void refreshButtons();
    void showPreview();
    void drawChains();

    PortSession m_session;
    QTabBar* m_tabs;
    QStackedWidget* m_steps;
    SourceStep* m_sources;
    ChainsStep* m_chains;
    ResultStep* m_result;
    RunningView* m_view;
    QPushButton* m_back;
    QPushButton* m_next;
    scene::ModelReference m_resumed; ///< What there is no need to ask about.
};

} // namespace rigsmith::editor
