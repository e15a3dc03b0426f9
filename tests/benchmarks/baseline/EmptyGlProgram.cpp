#include <QApplication>
#include <QOpenGLWidget>

// The least that shows an OpenGL picture with Qt, for the editor's start to be measured against.
int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    QSurfaceFormat format;
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    QOpenGLWidget widget;
    widget.setFormat(format);
    widget.resize(1366, 768);
    QObject::connect(&widget, &QOpenGLWidget::frameSwapped, [] { qInfo("0 draw calls"); });
    widget.show();
    return QApplication::exec();
}
