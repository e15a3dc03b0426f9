#pragma once

#include "editor/porting/PortSession.h"

#include <QWidget>

class QPlainTextEdit;
class QPushButton;

namespace rigsmith::editor {

class NumberBox;

/// The three numbers of a fit, and what it did to the model.
class FitStep : public QWidget {
    Q_OBJECT

public:
    explicit FitStep(PortSession& session);

private:
    using Option = double fitting::FitOptions::*;

    /// It shows a hundred times the option: percent, or centimetres.
    NumberBox* addDial(Option option, fitting::FitOptions::Range range, const QString& suffix);
    void refresh();

    PortSession& m_session;
    std::vector<std::pair<Option, NumberBox*>> m_dials;
    QPushButton* m_reset;
    QPlainTextEdit* m_summary;
};

} // namespace rigsmith::editor
