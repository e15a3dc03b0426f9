#include "model/exchange/CharacterExport.h"
#include "model/exchange/assimp/FbxShapeKeys.h"
#include "tests/support/ModelFiles.h"

#include <QJsonDocument>

using namespace rigsmith;
using namespace rigsmith::exchange;
using namespace rigsmith::test;

namespace {

const QByteArray picture = pngOf({0xFFFF0000, 0x8000FF00});

/// Takes a GLB apart without the product's reader.
class GlbFile {
public:
    explicit GlbFile(const QByteArray& bytes)
    {
        const auto length = qsizetype(*reinterpret_cast<const uint32_t*>(bytes.constData() + 12));
        m_json = QJsonDocument::fromJson(bytes.mid(20, length));
        m_buffer = bytes.mid(28 + length);
    }

    QJsonValue operator[](const char* member) const { return m_json[member]; }
    QJsonValue primitive(int mesh = 0, int part = 0) const
    {
        return m_json["meshes"][mesh]["primitives"][part];
    }

    QByteArray view(const QJsonValue& owner) const
    {
        const QJsonValue range = m_json["bufferViews"][owner["bufferView"].toInt(-1)];
        return m_buffer.mid(range["byteOffset"].toInt(), range["byteLength"].toInt());
    }

    QByteArray accessor(const QJsonValue& index) const { return view(m_json["accessors"][index.toInt(-1)]); }
    QByteArray attribute(const char* name) const { return accessor(primitive()["attributes"][name]); }

    Vec3 firstOf(const char* name) const
    {
        return *reinterpret_cast<const glm::vec3*>(attribute(name).leftJustified(12, '\0').constData());
    }

private:
    QJsonDocument m_json;
    QByteArray m_buffer;
};

GlbFile exported(const Model& model)
{
    return GlbFile(must(exportGlb({model.skeleton, {}, model.meshes})).bytes);
}

QJsonValue json(const QByteArray& text)
{
    return QJsonDocument::fromJson('[' + text + ']')[0];
}

/// A joint with a node of mesh 0 on it, which has `more` members.
QByteArray propWith(const QByteArray& more = R"("name": "Prop")")
{
    return R"("skins": [{"joints": [0]}], "nodes": [{"name": "Hand", "children": [1]}, {"mesh": 0, )" + more +
           "}],";
}

/// An FBX triangle on a joint, with UVs, a material with a texture, and a shape key at 25%.
QByteArray fbxProp(const QByteArray& texturePath)
{
    return fbxWith(R"(Model: 1, "Model::Hand", "LimbNode" {
    }
    Model: 2, "Model::Prop", "Mesh" {
    }
    Geometry: 3, "Geometry::Prop", "Mesh" {
        Vertices: *9 {
            a: 0,0,0,100,0,0,0,100,0
        }
        PolygonVertexIndex: *3 {
            a: 0,1,-3
        }
        LayerElementUV: 0 {
            MappingInformationType: "ByPolygonVertex"
            ReferenceInformationType: "Direct"
            UV: *6 {
                a: 0,0,1,0,0,0.25
            }
        }
        LayerElementMaterial: 0 {
            MappingInformationType: "AllSame"
            ReferenceInformationType: "IndexToDirect"
            Materials: *1 {
                a: 0
            }
        }
        Layer: 0 {
            LayerElement: {
                Type: "LayerElementUV"
                TypedIndex: 0
            }
            LayerElement: {
                Type: "LayerElementMaterial"
                TypedIndex: 0
            }
        }
    }
    Material: 4, "Material::Cloth", "" {
        ShadingModel: "phong"
    }
    Texture: 5, "Texture::Cloth", "" {
        RelativeFilename: ")" +
                       texturePath + R"("
    }
    Deformer: 6, "Deformer::Keys", "BlendShape" {
    }
    Deformer: 7, "SubDeformer::Wide", "BlendShapeChannel" {
        DeformPercent: 25
    }
    Geometry: 8, "Geometry::Wide", "Shape" {
        Indexes: *1 {
            a: 1
        }
        Vertices: *3 {
            a: 200,0,0
        }
        Normals: *3 {
            a: 0,0,0
        }
    })",
                   R"(C: "OO",1,0
    C: "OO",2,1
    C: "OO",3,2
    C: "OO",4,2
    C: "OP",5,4, "DiffuseColor"
    C: "OO",6,3
    C: "OO",7,6
    C: "OO",8,7)");
}

} // namespace

class ModelMeshesTest : public QObject {
    Q_OBJECT

    ModelFolder m_folder;

    Model load(const GltfText& gltf, const QByteArray& members) const
    {
        return must(m_folder.load("a.gltf", gltf.with(members)));
    }

    /// A prop of two parts: Skin with that image, and Cloth.
    Model twoParts(const QByteArray& imageUri) const
    {
        GltfText gltf;
        addTriangle(gltf);
        return load(gltf, propWith() + R"("meshes": [{"primitives": [
            {"attributes": {"POSITION": 0}, "material": 0}, {"attributes": {"POSITION": 0, "_WIND": 0}, "material": 1}]}],
            "materials": [{"name": "Skin", "pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}},
                          {"name": "Cloth", "extensions": {"KHR_materials_sheen": {"sheenRoughnessFactor": 1}}}],
            "textures": [{"source": 0}], "images": [{"uri": ")" +
                              imageUri + R"("}])");
    }

private Q_SLOTS:
    void everyAttributeGoesThroughAnExport()
    {
        const std::vector<float> uvs{0, 0, 1, 0, 0, 0.25F};
        const std::vector<float> otherUvs{2, 3, 4, 5, 6, 7};
        GltfText gltf;
        addTriangle(gltf);
        gltf.addFloats(uvs, "VEC2");
        gltf.addFloats(otherUvs, "VEC2");
        gltf.addAccessor(bytesOf<uint8_t>({255, 0, 51}).repeated(3), 3, "VEC3", 5121, true);
        gltf.addFloats({0, 1, 0, -1, 0, 0, 0, 0, NAN, 0, 0, 1}, "VEC4");
        const GlbFile glb = exported(load(gltf, propWith() + R"("meshes": [{"primitives": [{"attributes":
            {"POSITION": 0, "TEXCOORD_0": 1, "TEXCOORD_1": 2, "COLOR_0": 3, "COLOR_1": 3, "TANGENT": 4}}]}])"));
        QCOMPARE(glb.attribute("TEXCOORD_0"), bytesOf(uvs));
        QCOMPARE(glb.attribute("TEXCOORD_1"), bytesOf(otherUvs));
        QCOMPARE(glb.attribute("COLOR_0"), bytesOf<float>({1, 0, 0.2F, 1}).repeated(3));
        QCOMPARE(glb.attribute("COLOR_1"), glb.attribute("COLOR_0"));
        const QByteArray bytes = glb.attribute("TANGENT");
        QCOMPARE(bytes.size(), 48);
        const std::span tangents(reinterpret_cast<const glm::vec4*>(bytes.constData()), 3);
        QVERIFY(isNear(Vec3(tangents[0]), unitY) && tangents[0].w == -1);
        for (const glm::vec4& mended : tangents.subspan(1))
            VERIFY_NEAR(glm::length(glm::vec2(mended)), 1, 1e-5);
    }

    void aMaterialGoesThroughAnExport()
    {
        const QByteArray material =
            R"({"name": "1234", "alphaMode": "MASK", "alphaCutoff": 0.25, "doubleSided": true,
            "emissiveFactor": [0.5, 0, 1], "extensions": {"KHR_materials_unlit": {}},
            "pbrMetallicRoughness": {"baseColorFactor": [1, 0.5, 0.25, 0.75], "metallicFactor": 0.5, "roughnessFactor": 0.125,
                "metallicRoughnessTexture": {"index": 0},
                "baseColorTexture": {"index": 0, "texCoord": 1,
                    "extensions": {"KHR_texture_transform": {"offset": [0.5, 0], "rotation": 1.5, "scale": [2, 3]}}}},
            "normalTexture": {"index": 0, "scale": 2}, "occlusionTexture": {"index": 0, "strength": 0.5},
            "emissiveTexture": {"index": 0}})";
        GltfText gltf;
        addTriangle(gltf);
        const Model model =
            load(gltf, propWith() +
                           R"("meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
            "textures": [{"source": 0, "sampler": 0}], "samplers": [{"wrapS": 33071, "wrapT": 33648, "magFilter": 9728}],
            "images": [{"uri": "data:image/png;base64,)" +
                           picture.toBase64() + R"("}], "materials": [)" + material + ']');
        QCOMPARE(model.meshNotes, QStringList());
        const GlbFile glb = exported(model);
        QCOMPARE(glb["materials"], json('[' + material + ']'));
        QCOMPARE(glb["images"].toArray().size(), 1);
        QCOMPARE(glb.view(glb["images"][0]), picture);
        QCOMPARE(glb["samplers"][0]["wrapS"], 33071);
        QCOMPARE(glb["samplers"][0]["wrapT"], 33648);
        QCOMPARE(glb["samplers"][0]["magFilter"], 9728);
        QCOMPARE(glb.attribute("TEXCOORD_1").size(), 24);
    }

    void anObjectsPartsStayOneMesh()
    {
        m_folder.put("a b+c.png", picture);
        const GlbFile glb = exported(twoParts("a%20b+c.png"));
        QCOMPARE(glb["meshes"].toArray().size(), 1);
        QCOMPARE(glb["materials"][glb.primitive(0, 1)["material"].toInt()]["name"], "Cloth");
        QCOMPARE(glb.view(glb["images"][0]), picture);
    }

    void whatIsLeftOutIsListed()
    {
        const Model model = twoParts("gone.png");
        ExportScene scene{model.skeleton};
        addMeshes(scene, model, "a.gltf", {.materials = {"Cloth"}});
        const Glb glb = must(exportGlb(scene));
        QCOMPARE(GlbFile(glb.bytes)["materials"].toArray().size(), 1);
        for (const char* part : {"a.gltf: Hidden meshes and materials are left out: Cloth.",
                                 "not found, and are left out: gone.png", "KHR_materials_sheen", "_WIND"})
            VERIFY_CONTAINS(glb.notes.join(' '), part);

        m_folder.put("cut.png", picture.left(40));
        VERIFY_CONTAINS(twoParts("cut.png").meshNotes.join(' '), "are left out: cut.png. Save them as PNG");
    }

    void morphTargetsAreBakedAtTheirDefaultWeights()
    {
        GltfText gltf;
        addTriangle(gltf);
        gltf.addFloats({2, 0, 0, 0, 0, 0, 0, 0, 0}, "VEC3");
        gltf.addFloats({0, 4, 0, 0, 0, 0, 0, 0, 0}, "VEC3");
        const QByteArray mesh = R"("meshes": [{"weights": [0.5, 0.25],
            "primitives": [{"attributes": {"POSITION": 0}, "targets": [{"POSITION": 1}, {"POSITION": 2}]}]}])";
        const Model model = load(gltf, propWith() + mesh);
        QVERIFY(isNear(exported(model).firstOf("POSITION"), {1, 1, 0}));
        VERIFY_CONTAINS(model.meshNotes.join(' '), "baked at their default weights");
        QVERIFY(isNear(exported(load(gltf, propWith(R"("weights": [0, 1])") + mesh)).firstOf("POSITION"),
                       {0, 4, 0}));
    }

    void anFbxKeepsItsUvsMaterialAndShape()
    {
        // One pixel of blue, green and red, on a path of another computer.
        m_folder.put("textures/Cloth.TGA",
                     bytesOf<uint8_t>({0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 24, 0, 10, 20, 30}));
        const Model model = must(m_folder.load("a.fbx", fbxProp(R"(C:\Users\Someone\cloth.tga)")));
        const GlbFile glb = exported(model);
        QCOMPARE(glb.attribute("TEXCOORD_0"), bytesOf<float>({0, 1, 1, 1, 0, 0.75F}));
        VERIFY_NEAR(glb["accessors"][glb.primitive()["attributes"]["POSITION"].toInt()]["max"][0].toDouble(),
                    1.5, 1e-5);
        QCOMPARE(glb["materials"][0]["name"], "Cloth");
        QCOMPARE(glb["materials"][0]["pbrMetallicRoughness"]["baseColorTexture"], json(R"({"index": 0})"));
        const QByteArray png = glb.view(glb["images"][0]);
        QVERIFY(png.startsWith("\x89PNG"));
        QCOMPARE(qUncompress(QByteArray(4, '\0') + png.mid(png.indexOf("IDAT") + 4)).right(3),
                 bytesOf<uint8_t>({30, 20, 10}));
    }

    void aBinaryFbxStatesItsShapeKeysToo()
    {
        const auto text = [](const QByteArray& value) {
            return 'S' + bytesOf<uint32_t>({uint32_t(value.size())}) + value;
        };
        const auto key = [&](const QByteArray& name, double percent) {
            return text(name + '\0' + "\1SubDeformer") + text("BlendShapeChannel") + "\15DeformPercentD" +
                   bytesOf<double>({percent});
        };
        const FbxShapeKeys keys =
            shapeKeysOf("Kaydara FBX Binary  " + key("face.Smile", 40) + key("Fat", 0) + key("Fat", 10));
        QCOMPARE(weightOf(keys, "Smile"), 0.4F);
        QVERIFY(!weightOf(keys, "Fat") && !weightOf(keys, "Other"));
    }

    void aMirroredPropKeepsFacingOutwards()
    {
        GltfText gltf;
        addTriangle(gltf);
        gltf.addAccessor(bytesOf<float>({0, 0, 1}).repeated(3), 3, "VEC3");
        const GlbFile glb = exported(
            load(gltf, propWith(R"("scale": [-1, 1, 1])") +
                           R"("meshes": [{"primitives": [{"attributes": {"POSITION": 0, "NORMAL": 1}}]}])"));
        QCOMPARE(glb.accessor(glb.primitive()["indices"]), bytesOf<uint32_t>({0, 2, 1}));
        QVERIFY(isNear(glb.firstOf("NORMAL"), unitZ));
    }

    void aStretchedPropsNormalsStayAcrossIt()
    {
        GltfText gltf;
        addTriangle(gltf);
        gltf.addAccessor(bytesOf<float>({0.70710678F, 0.70710678F, 0}).repeated(3), 3, "VEC3");
        const Model model =
            load(gltf, propWith(R"("scale": [1, 4, 1])") +
                           R"("meshes": [{"primitives": [{"attributes": {"POSITION": 0, "NORMAL": 1}}]}])");
        QVERIFY(isNear(exported(model).firstOf("NORMAL"), glm::normalize(Vec3(1, 0.25, 0))));
        const Skinned shown =
            skinned(pose::Skin(model.meshes.at(0), *model.skeleton), pose::Rig(model.skeleton));
        QVERIFY(isNear(shown.normals[0], glm::normalize(Vec3(1, 0, 0.25)), 1e-3));
        QVERIFY(isNear(shown.positions[2], {0, 0, 4}));
    }

    void eachUseOfAMeshHasItsOwnSkin()
    {
        GltfText gltf;
        addTriangle(gltf);
        gltf.addAccessor(QByteArray(12, '\0'), 3, "VEC4", 5121);
        gltf.addAccessor(bytesOf<float>({1, 0, 0, 0}).repeated(3), 3, "VEC4");
        const Model model = load(gltf, R"("skins": [{"joints": [0]}, {"joints": [1]}],
            "nodes": [{"name": "A", "children": [1]}, {"name": "B"}, {"name": "M", "mesh": 0, "skin": 0}, {"name": "M", "mesh": 0, "skin": 1}],
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "JOINTS_0": 1, "WEIGHTS_0": 2}}]}])");
        QCOMPARE(model.meshNames(), QStringList({"M", "M.001"}));
        QCOMPARE(model.meshes[0]->joints.at(0).joint, 0);
        QCOMPARE(model.meshes[1]->joints.at(0).joint, 1);
    }

    void aBufferMayHaveAPlusInItsNameAndIndicesMayBeSparse()
    {
        m_folder.put("Arno+Cape.bin",
                     bytesOf<float>({0, 0, 0, 1, 0, 0, 0, 1, 0}) + bytesOf<uint16_t>({0, 2, 2, 1}));
        QByteArray text =
            R"({"asset": {"version": "2.0"}, "buffers": [{"byteLength": 44, "uri": "Arno+Cape.bin"}],
            "bufferViews": [{"buffer": 0, "byteLength": 44}], "nodes": [{"mesh": 0}],
            "accessors": [{"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": 3},
                {"componentType": 5123, "type": "SCALAR", "count": 3, "sparse": {"count": 2,
                    "indices": {"bufferView": 0, "byteOffset": 36, "componentType": 5123}, "values": {"bufferView": 0, "byteOffset": 40}}}],
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "indices": 1}]}]})";
        QCOMPARE(must(m_folder.load("a.gltf", text)).meshes.at(0)->indices, std::vector<uint32_t>({2, 0, 1}));
        VERIFY_CONTAINS(errorOf(m_folder.load("a.gltf", text.replace("Arno", "Ezio"))),
                        "Ezio+Cape.bin was not found");
    }

    void stripsAndFansBecomeTrianglesAndLinesAreTold()
    {
        GltfText gltf;
        gltf.addFloats({0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0}, "VEC3");
        const Model model =
            load(gltf, propWith() + R"("meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "mode": 5},
            {"attributes": {"POSITION": 0}, "mode": 6}, {"attributes": {"POSITION": 0}, "mode": 1}]}])");
        QCOMPARE(model.meshes.size(), 2U);
        QCOMPARE(model.meshes[0]->indices, std::vector<uint32_t>({0, 1, 2, 1, 3, 2}));
        QCOMPARE(model.meshes[1]->indices, std::vector<uint32_t>({1, 2, 0, 2, 3, 0}));
        VERIFY_CONTAINS(model.meshNotes.join(' '), "edges and points are left out of: Prop.");
    }
};

RIGSMITH_TEST(ModelMeshesTest)
#include "ModelMeshesTest.moc"
