#include "tests/support/VrmSamples.h"

namespace rigsmith::test {
namespace {

QByteArray gltfWith(const QByteArray& onD, const QByteArray& extensions)
{
    return (R"({"asset": {"version": "2.0"}, "skins": [{"joints": [0]}], "nodes": [{"name": "Root", "children": [1]},
        {"name": "A", "translation": [0, 1, 0], "scale": [2, 2, 2], "children": [2, 4]},
        {"name": "B", "translation": [0, -0.1, 0], "children": [3]}, {"name": "C", "translation": [0, -0.1, 0]},
        {"name": "D", "translation": [0.1, 0, 0])" +
            onD + R"(}], "extensions": {)" + extensions + "}}")
        .simplified();
}

} // namespace

QByteArray oldVrmText()
{
    return gltfWith({}, R"("VRM": {"meta": {"title": "Doll", "licenseName": "CC_BY"}, "secondaryAnimation": {
        "colliderGroups": [{"node": -1, "colliders": []},
                           {"node": 0, "colliders": [{"offset": {"x": 1, "y": 2, "z": 3}, "radius": 0.5}]}],
        "boneGroups": [{"bones": [1], "stiffiness": 2, "dragForce": 0.4, "gravityPower": 3, "hitRadius": 0.02,
                        "gravityDir": {"x": 0, "y": 0, "z": 1}, "center": -1, "colliderGroups": [1], "comment": "hair"},
                       {"bones": [4], "stiffiness": 5}]}})");
}

QByteArray vrmText()
{
    return gltfWith(
        R"(, "extensions": {"VRMC_node_constraint": {"constraint": {"roll": {"source": 2, "rollAxis": "Y", "weight": 0.5}}}})",
        R"("VRMC_vrm": {"meta": {"name": "Doll", "allowRedistribution": true}}, "VRMC_springBone": {
        "colliders": [{"node": 1, "shape": {"capsule": {"offset": [0, 0, 0], "tail": [0.4, 0, 0], "radius": 0.1}}},
                      {"node": 0, "shape": {"sphere": {"radius": 1000}}, "extensions":
                          {"VRMC_springBone_extended_collider": {"shape": {"plane": {}}}}},
                      {"node": 0, "extensions":
                          {"VRMC_springBone_extended_collider": {"shape": {"sphere": {"radius": 2, "inside": true}}}}}],
        "colliderGroups": [{"colliders": []}, {"colliders": [0, 2]}],
        "springs": [{"name": "tail", "colliderGroups": [1], "center": 0, "joints": [
            {"node": 1, "extensions": {"VRMC_springBone_limit": {"limit": {"cone": {"angle": 0.5}}}}},
            {"node": 2, "gravityPower": 2, "extensions": {"VRMC_springBone_limit": {"limit":
                {"spherical": {"pitch": 0.2, "yaw": 0.3, "rotation": [0.70710678, 0, 0, 0.70710678]}}}}},
            {"node": 3}]}]})");
}

} // namespace rigsmith::test
