#pragma once

#include "editor/porting/PortSession.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace rigsmith::editor {

class BoneMapEditor;

/// Which joint of the model is which bone of the base.
class MapStep : public QWidget {
    Q_OBJECT

public:
    explicit MapStep(PortSession& session);

protected:
    void showEvent(QShowEvent*) override { refresh(); }

private:
    void refresh();

    PortSession& m_session;
    QLabel* m_notice;
    BoneMapEditor* m_editor;
    QPushButton* m_reset;
};

} // namespace rigsmith::editor
