#include "viewport/ViewWidget.h"

#include "model/core/Text.h"
#include "viewport/View.h"
#include "viewport/render/Renderer.h"

#include <QGuiApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QLoggingCategory>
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
    }

    void paintGL() override
    {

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

QWidget* createViewWidget(View& view, QWidget* parent)
{
    QWidget* widget = nullptr;
    if (hasOpenGL()) {
        widget = new GlWidget(view, parent);
    } else {
        auto* notice = new QLabel(
            Text::tr(
                "The 3D view needs OpenGL 3.3, which is not available here.\nBones can still be edited in the tree and the panel, and saved."),
            parent);
        notice->setAlignment(Qt::AlignCenter);
        notice->setWordWrap(true);
        widget = notice;
    }
    widget->setObjectName(QStringLiteral("viewport"));
    widget->setAccessibleName(Text::tr("3D view"));
    widget->setMinimumSize(240, 180);
    return widget;
}

} // namespace rigsmith::viewport
