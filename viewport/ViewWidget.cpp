#include "viewport/ViewWidget.h"

#include "model/core/Text.h"
#include "viewport/View.h"
#include "viewport/render/Renderer.h"

#include <QBoxLayout>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QLoggingCategory>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLWidget>
#include <QScreen>

#include <future>

namespace rigsmith::viewport {
namespace {

/// A line for each picture that reaches the screen, with QT_LOGGING_RULES=rigsmith.frames.debug=true.
Q_LOGGING_CATEGORY(frameLog, "rigsmith.frames", QtWarningMsg)

QSurfaceFormat wantedFormat()
{
    QSurfaceFormat format;
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setDepthBufferSize(24);
    format.setStencilBufferSize(8);
    return format;
}

QString nameOfRenderer(const QOpenGLContext& current)
{
    QStringList parts;
    for (const GLenum name : {GL_RENDERER, GL_VENDOR, GL_VERSION})
        parts.append(
            QString::fromUtf8(reinterpret_cast<const char*>(current.functions()->glGetString(name))));
    return parts.join(u", ");
}

/// In the place of the picture.
QLabel* noticeOf(const QString& text, QWidget* parent)
{
    auto* notice = new QLabel(parent);
    notice->setTextFormat(Qt::PlainText);
    notice->setText(text);
    notice->setAlignment(Qt::AlignCenter);
    notice->setWordWrap(true);
    return notice;
}

class GlWidget final : public QOpenGLWidget {
public:
    GlWidget(View& view, QWidget* parent) : QOpenGLWidget(parent), m_view(view)
    {
        setFormat(wantedFormat());
        setMouseTracking(true);
        setFocusPolicy(Qt::StrongFocus);
        setContextMenuPolicy(Qt::PreventContextMenu);
        connect(&view, &View::changed, this, qOverload<>(&QWidget::update));
        connect(this, &QOpenGLWidget::frameSwapped, this, [this] {
            qCDebug(frameLog, "%d draw calls", m_drawCalls);
            Q_EMIT m_view.frameShown(screen()->refreshRate());
        });
        connect(&view, &View::keyboardWanted, this, [this] {
            activateWindow();
            setFocus();
        });
    }

    ~GlWidget() override
    {
        if (context())
            context()->disconnect(this);
        releaseRenderer();
    }

protected:
    void initializeGL() override
    {
        m_renderer = std::make_unique<Renderer>();
        connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &GlWidget::releaseRenderer);
        qInfo().noquote() << "Renderer:" << nameOfRenderer(*context());
        if (const QStringList failures = m_renderer->failures(); !failures.isEmpty()) {
            m_renderer.reset();
            showFailures(failures);
        }
    }

    void paintGL() override
    {
        if (!m_renderer)
            return;

        m_drawCalls =
            m_renderer->draw(m_view.makeFrame(), {defaultFramebufferObject(), size() * devicePixelRatioF(),
                                                  devicePixelRatioF(), font(), m_view.isHurried()});
    }

    void resizeEvent(QResizeEvent* event) override
    {
        m_view.resize({width(), height()});
        QOpenGLWidget::resizeEvent(event);
    }

    bool event(QEvent* event) override
    {
        // No shortcut may fire in mid-gesture, and Esc belongs to the gesture.
        if (event->type() == QEvent::ShortcutOverride && m_view.isBusy()) {
            event->accept();
            return true;
        }
        return QOpenGLWidget::event(event);
    }

    void keyPressEvent(QKeyEvent* event) override
    {
        if (!m_view.pressKey(*event))
            QOpenGLWidget::keyPressEvent(event);
    }

    void mousePressEvent(QMouseEvent* event) override { m_view.press(*event); }
    void mouseMoveEvent(QMouseEvent* event) override { m_view.move(*event); }
    void mouseReleaseEvent(QMouseEvent* event) override { m_view.release(*event); }
    void wheelEvent(QWheelEvent* event) override { m_view.wheel(*event); }
    void leaveEvent(QEvent*) override { m_view.leave(); }
    void focusOutEvent(QFocusEvent*) override { m_view.cancelGesture(); }

private:
    void showFailures(const QStringList& failures)
    {
        qWarning().noquote() << "Refused shaders:" << failures.join(u'\n');
        // A view that has moved to another window gets a new context, and fails again.
        if (layout())
            return;
        QLabel* notice = noticeOf(
            Text::tr(
                "The graphics driver has refused to draw the 3D view. Update the driver, or report this with Help > Copy Diagnostics.\nBones can still be edited in the tree and the panel, and saved.") +
                QStringLiteral("\n\n") + failures.front().left(300),
            this);
        notice->setAutoFillBackground(true);
        auto* whole = new QVBoxLayout(this);
        whole->setContentsMargins({});
        whole->addWidget(notice);
    }

    void releaseRenderer()
    {
        makeCurrent();
        m_renderer.reset();
        doneCurrent();
    }

    View& m_view;
    std::unique_ptr<Renderer> m_renderer;
    int m_drawCalls = 0;
};

bool canMakeContext()
{
    // The offscreen platform can make a context, but cannot show a QOpenGLWidget.
    if (QGuiApplication::platformName() == u"offscreen" || QGuiApplication::platformName() == u"minimal")
        return false;
    QOpenGLContext context;
    context.setFormat(wantedFormat());
    return context.create() && !context.isOpenGLES() && context.format().version() >= qMakePair(3, 3);
}

const std::shared_future<bool>& probe()
{
    // On another thread only where that has been tried.
    static const std::shared_future<bool> answer =
        std::async(QGuiApplication::platformName() == u"xcb" ? std::launch::async : std::launch::deferred,
                   canMakeContext);
    return answer;
}

bool isTurnedOff()
{
    return qEnvironmentVariableIsSet("RIGSMITH_NO_OPENGL");
}

} // namespace

void startLoadingOpenGL()
{
    if (!isTurnedOff())
        probe();
}

bool hasOpenGL()
{
    return !isTurnedOff() && probe().get();
}

QString rendererName()
{
    QOffscreenSurface surface;
    surface.setFormat(wantedFormat());
    QOpenGLContext context;
    context.setFormat(wantedFormat());
    if (!hasOpenGL() || !context.create())
        return {};
    surface.create();
    return context.makeCurrent(&surface) ? nameOfRenderer(context) : QString();
}

QWidget* createViewWidget(View& view, QWidget* parent)
{
    QWidget* widget = nullptr;
    if (hasOpenGL()) {
        widget = new GlWidget(view, parent);
    } else {
        widget = noticeOf(
            Text::tr(
                "The 3D view needs OpenGL 3.3, which is not available here.\nBones can still be edited in the tree and the panel, and saved."),
            parent);
    }
    widget->setObjectName(QStringLiteral("viewport"));
    widget->setAccessibleName(Text::tr("3D view"));
    widget->setMinimumSize(240, 180);
    return widget;
}

} // namespace rigsmith::viewport
