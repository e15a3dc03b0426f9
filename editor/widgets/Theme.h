#pragma once

#include "viewport/Colors.h"

#include <QIcon>

namespace rigsmith::editor {

enum class ThemeKind { Dark, Light };

struct Theme {
    QColor window, panel, raised, field, fieldBorder, border, hover, selection, scroll;
    QColor text, muted, faint;
    QColor accent, onAccent, driven, path, error, warning;
    std::array<QColor, 3> axes;
    viewport::Colors view;
};

/// Sets the application's style, palette and font.
void applyTheme(ThemeKind kind);
/// Call it once the window is built: under a style sheet, a widget is styled anew whenever an ancestor gets a
/// parent.
void applyStyleSheet();
const Theme& theme();

/// The line icon `resources/icons/name.svg`, in a colour of whichever theme is current when it is drawn.
QIcon icon(const char* name, QColor Theme::* color = &Theme::text);
QIcon applicationIcon();

/// The looks that the style sheet offers.
enum class Look {
    Strip,
    Popup,
    Notice,
    Header,
    Muted,
    Help,
    Caution,
    Badge,
    Heading,
    Title,
    Banner,
    Compact,
    Field,
    Number,
    Link,
    Card,
    Primary,
    Panel, ///< From the palette, and not from the style sheet.
};

void setLook(QWidget* widget, Look look);

} // namespace rigsmith::editor
