"""IfcOpenShell's view of a file, for the tests: `colours FILE` or `resave FILE COPY`."""

import json
import sys

import ifcopenshell
import ifcopenshell.geom


def colours(model):
    """The distinct colours on the triangles of each product, by STEP id."""
    shown = {}
    for product in model.by_type("IfcElement"):
        if not product.Representation or product.is_a("IfcOpeningElement"):
            continue
        shape = ifcopenshell.geom.create_shape(ifcopenshell.geom.settings(), product)
        styles = [shape.geometry.materials[i] for i in set(shape.geometry.material_ids)]
        channels = [(style.diffuse.r(), style.diffuse.g(), style.diffuse.b()) for style in styles]
        shown[product.id()] = " ".join(sorted({"#" + bytes(round(c * 255) for c in rgb).hex() for rgb in channels}))
    return shown


def renumbered(model):
    copy = ifcopenshell.file(schema=model.schema_identifier)
    for entity in sorted(model, key=lambda entity: -entity.id()):
        copy.add(entity)
    return copy


source = ifcopenshell.open(sys.argv[2])
if sys.argv[1] == "colours":
    print(json.dumps(colours(source)))
else:
    renumbered(source).write(sys.argv[3])
