// The project's NodeSet, in the hands of an engineering tool that we did not write.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import opcua from "node-opcua";
import { NODESETS, ROOT, needsNodeSets, needsTools } from "./support/needs.js";

const OURS = join(ROOT, "nodesets/EncoderUa.NodeSet2.xml");

test("our NodeSet follows the schema", needsTools("xmllint"), () => {
  const schema = join(opcua.nodesets.standard, "../UANodeSet.xsd");
  assert.doesNotThrow(() =>
    execFileSync("xmllint", ["--nonet", "--noout", "--schema", schema, OURS], { stdio: "pipe" }),
  );
});

describe("our NodeSet on top of the official ones", needsNodeSets(), () => {
  let space, model;

  before(async () => {
    space = opcua.AddressSpace.create();
    await opcua.generateAddressSpace(space, [
      opcua.nodesets.standard,
      join(NODESETS, "Opc.Ua.Di.NodeSet2.xml"),
      join(NODESETS, "Opc.Ua.PnEnc.Nodeset2.xml"),
      OURS,
    ]);
    model = space.getNamespace("urn:encoder-ua:model");
  });

  after(() => space?.dispose());

  test("refers to no node that is missing", () => {
    const nodes = [...model.nodeIterator()];
    assert.ok(nodes.length > 150);
    for (const node of nodes) {
      for (const reference of node.allReferences()) {
        assert.ok(space.findNode(reference.nodeId), `${node.nodeId} to ${reference.nodeId}`);
      }
      if (node.dataType) assert.ok(space.findDataType(node.dataType), `${node.nodeId}`);
    }
  });

  test("has a family descend from DI's DeviceType", () => {
    const line = [];
    for (
      let type = model.findObjectType("HengstlerAc58CanopenType");
      type;
      type = type.subtypeOfObj
    ) {
      line.push(type.browseName.name);
    }
    assert.deepEqual(line.slice(1, 4), ["Cia406EncoderType", "EncoderDeviceType", "DeviceType"]);
  });

  test("can be instantiated, with arguments and names of bits", () => {
    const encoder = model.findObjectType("HengstlerAc58CanopenType").instantiate({
      browseName: "Hoist",
      namespace: space.registerNamespace("urn:test"),
    });
    const below = (...names) => names.reduce((node, name) => node.getChildByName(name), encoder);
    assert.equal(below("Channel").typeDefinitionObj.browseName.name, "EncoderChannelType");
    assert.ok(below("Channel", "Sensor", "PositionOffset"));
    assert.ok(below("SerialNumber"));
    assert.deepEqual(
      below("SetScaling")
        .getInputArguments()
        .map((argument) => argument.name),
      ["CountsPerRevolution", "TotalRange"],
    );
    const bits = below("Dictionary", "Alarms", "OptionSetValues").readValue().value.value;
    assert.equal(bits[0].text, "Position error");
  });
});
