#include "editor/widgets/Theme.h"

#include "model/core/Files.h"

#include <QApplication>
#include <QFontDatabase>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QStyle>
#include <QSvgRenderer>

namespace rigsmith::editor {
namespace {

using viewport::toColor;

QColor rgb(QRgb value, int alpha = 255)
{
    return {qRed(value), qGreen(value), qBlue(value), alpha};
}

Theme darkTheme()
{
    Theme t{.window = rgb(0x1b1d22),
            .panel = rgb(0x22252b),
            .raised = rgb(0x2c3038),
            .field = rgb(0x191b1f),
            .fieldBorder = rgb(0x2f333b),
            .border = rgb(0x33373f),
            .hover = rgb(0x31363f),
            .selection = rgb(0x4d4030),
            .scroll = rgb(0x454b56),
            .text = rgb(0xdfe3ea),
            .muted = rgb(0x9aa2b0),
            .faint = rgb(0x626a78),
            .accent = rgb(0xf5a83d),
            .onAccent = rgb(0x1b1d22),
            .driven = rgb(0x5cc4c0),
            .path = rgb(0xa49ee6),
            .error = rgb(0xf47174),
            .warning = rgb(0xe8c15a),
            .axes = {rgb(0xee6068), rgb(0x86c952), rgb(0x5b9cf2)}};
    t.view = {.skyTop = toColor(rgb(0x363b46)),
              .skyBottom = toColor(rgb(0x1f2228)),
              .grid = toColor(rgb(0xaab4c8, 90)),
              .shadow = toColor(rgb(0, 60)),
              .bone = toColor(rgb(0xb9c1cf)),
              .driven = toColor(t.driven),
              .path = toColor(rgb(0x8f8ac9)),
              .dimmed = toColor(rgb(0x6f788a)),
              .selected = toColor(rgb(0xe2842a)),
              .active = toColor(rgb(0xffb84d)),
              .hover = toColor(rgb(0xffe9c4)),
              .mesh = toColor(rgb(0xc3c9d4)),
              .label = toColor(rgb(0xf2f4f8)),
              .labelHalo = toColor(rgb(0x15171b, 170))};
    return t;
}

Theme lightTheme()
{
    Theme t{.window = rgb(0xeceef1),
            .panel = rgb(0xf8f9fa),
            .raised = rgb(0xe9ebef),
            .field = rgb(0xffffff),
            .fieldBorder = rgb(0xd3d7de),
            .border = rgb(0xd0d4db),
            .hover = rgb(0xdfe2e8),
            .selection = rgb(0xfbdfb4),
            .scroll = rgb(0xbfc4cd),
            .text = rgb(0x20242b),
            .muted = rgb(0x59616e),
            .faint = rgb(0x9aa1ad),
            .accent = rgb(0xe8921a),
            .onAccent = rgb(0x1b1d22),
            .driven = rgb(0x14807e),
            .path = rgb(0x6257b8),
            .error = rgb(0xc62f35),
            .warning = rgb(0x946400),
            .axes = {rgb(0xe0484f), rgb(0x5aa629), rgb(0x3f86e8)}};
    t.view = {.skyTop = toColor(rgb(0xf4f6f9)),
              .skyBottom = toColor(rgb(0xd2d7df)),
              .grid = toColor(rgb(0x3c465a, 100)),
              .shadow = toColor(rgb(0x1c2433, 36)),
              .bone = toColor(rgb(0x98a3b6)),
              .driven = toColor(rgb(0x35b0ac)),
              .path = toColor(rgb(0x8b82d6)),
              .dimmed = toColor(rgb(0xaab2c0)),
              .selected = toColor(rgb(0xe27a1a)),
              .active = toColor(rgb(0xffab2e)),
              .hover = toColor(rgb(0xffe0a8)),
              .mesh = toColor(rgb(0xaeb8c8)),
              .label = toColor(rgb(0x171a20)),
              .labelHalo = toColor(rgb(0xffffff, 190))};
    return t;
}

Theme& currentTheme()
{
    static Theme current;
    return current;
}

QPalette paletteOf(const Theme& t)
{
    QPalette palette(t.raised, t.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText,
                            QPalette::HighlightedText, QPalette::ToolTipText}) {
        palette.setColor(role, t.text);
        palette.setColor(QPalette::Disabled, role, t.faint);
    }
    palette.setColor(QPalette::Base, t.panel);
    palette.setColor(QPalette::AlternateBase, t.raised);
    palette.setColor(QPalette::Highlight, t.selection);
    palette.setColor(QPalette::PlaceholderText, t.faint);
    palette.setColor(QPalette::Link, t.accent);
    return palette;
}

QString styleSheetOf(const Theme& t)
{
    QString sheet = QString::fromUtf8(readFile(QStringLiteral(":/style.qss")).value());
    // fieldBorder comes before field, which is a prefix of it.
    for (const auto& [word, color] :
         std::initializer_list<std::pair<const char*, QColor>>{{"@window", t.window},
                                                               {"@panel", t.panel},
                                                               {"@raised", t.raised},
                                                               {"@fieldBorder", t.fieldBorder},
                                                               {"@field", t.field},
                                                               {"@border", t.border},
                                                               {"@hover", t.hover},
                                                               {"@selection", t.selection},
                                                               {"@scroll", t.scroll},
                                                               {"@text", t.text},
                                                               {"@muted", t.muted},
                                                               {"@faint", t.faint},
                                                               {"@accent", t.accent},
                                                               {"@onAccent", t.onAccent},
                                                               {"@warning", t.warning}})
        sheet.replace(QLatin1String(word), color.name());
    return sheet;
}

class TintedIcon final : public QIconEngine {
public:
    TintedIcon(QString path, QColor Theme::* color) : m_path(std::move(path)), m_color(color) {}

    QIconEngine* clone() const override { return new TintedIcon(m_path, m_color); }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State) override
    {
        const QColor color = mode == QIcon::Disabled ? theme().faint : m_color ? theme().*m_color : QColor();
        const QString cacheKey = m_path + color.name() + QString::number(size.width());
        QPixmap pixmap;
        if (QPixmapCache::find(cacheKey, &pixmap))
            return pixmap;
        const int side = std::max(1, std::min(size.width(), size.height()));
        pixmap = QPixmap(side, side);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        QSvgRenderer(m_path).render(&painter);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        if (color.isValid())
            painter.fillRect(pixmap.rect(), color);
        painter.end();
        QPixmapCache::insert(cacheKey, pixmap);
        return pixmap;
    }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

private:
    QString m_path;
    QColor Theme::* m_color; ///< Null keeps the file's colours.
};

} // namespace

void applyTheme(ThemeKind kind)
{
    const Theme wanted = kind == ThemeKind::Dark ? darkTheme() : lightTheme();
    if (theme().window == wanted.window)
        return;
    if (!theme().window.isValid()) {
        QApplication::setStyle(QStringLiteral("Fusion"));
        QFont font = QApplication::font();
        if (QFontDatabase::hasFamily(QStringLiteral("Inter")))
            font.setFamily(QStringLiteral("Inter"));
        QApplication::setFont(font);
    }
    currentTheme() = wanted;
    std::ranges::transform(theme().axes, currentTheme().view.axes.begin(), toColor);
    QApplication::setPalette(paletteOf(theme()));
    if (!qApp->styleSheet().isEmpty())
        applyStyleSheet();
}

void applyStyleSheet()
{
    if (const QString sheet = styleSheetOf(theme()); sheet != qApp->styleSheet())
        qApp->setStyleSheet(sheet);
}

const Theme& theme()
{
    return currentTheme();
}

QIcon icon(const char* name, QColor Theme::* color)
{
    // One for each, so that an icon's cacheKey tells whether it is already on show.
    static std::vector<std::tuple<std::string, QColor Theme::*, QIcon>> made;
    for (const auto& [madeName, madeColor, madeIcon] : made) {
        if (madeColor == color && madeName == name)
            return madeIcon;
    }
    return std::get<QIcon>(made.emplace_back(
        name, color, new TintedIcon(QStringLiteral(":/icons/%1.svg").arg(QLatin1String(name)), color)));
}

QIcon applicationIcon()
{
    return icon("rigsmith", nullptr);
}

void setLook(QWidget* widget, Look look)
{
    static constexpr std::array roles{"strip",   "popup",  "notice",  "header", "muted",  "help",
                                      "caution", "badge",  "heading", "title",  "banner", "compact",
                                      "field",   "number", "link",    "card",   "primary"};
    static_assert(roles.size() == size_t(Look::Panel));
    if (look == Look::Panel) {
        // Qt knows that a palette's fill is opaque, and so does not paint all that lies behind it.
        widget->setBackgroundRole(QPalette::Base);
        widget->setAutoFillBackground(true);
        return;
    }
    const QVariant former = widget->property("role");
    widget->setProperty("role", roles[size_t(look)]);
    widget->setAttribute(Qt::WA_StyledBackground);
    if (former.isValid() && former != widget->property("role")) {
        widget->style()->unpolish(widget);
        widget->style()->polish(widget);
    }
}

} // namespace rigsmith::editor
