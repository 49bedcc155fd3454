using System.Text.Json;
using GearGraph.Reports.Documents;

namespace GearGraph.Reports.Solving;

/// <summary>The JSON of <c>solve</c>.</summary>
internal sealed class SolveJson(Utf8JsonWriter json)
{
    public void Write(SolveResult result)
    {
        json.WriteString("name", result.Name);
        json.WriteNumber("freedom", result.Freedom);
        json.WriteMap("parameters", result.Parameters, each => json.WriteNumberOrNull(each.Name, each.Value.Value));
        json.WriteObjects("sets", result.Sets, WriteSet);
        json.WriteObjects("states", result.States, WriteState);
        json.WriteNumberOrNull("spread", result.Spread);
        json.WriteMap("parallel_sliders", result.ParallelSliders, carriage => json.WriteStrings(carriage.Key, carriage.Value));
    }

    private void WriteSet(SetResult set)
    {
        json.WriteString("carrier", set.Carrier);
        json.WriteString("kind", Words.Key(set.Kind));
        json.WriteStrings("satellites", set.Satellites);
        json.WriteStrings("planetaries", set.Planetaries);
        json.WriteStrings("assumed", set.Assumed);
        json.WriteObjects("willis", set.Willis, relation =>
        {
            json.WriteString("from", relation.From);
            json.WriteString("to", relation.To);
            json.WriteString("type", relation.Type);
            json.WriteExact("basic_ratio", relation.BasicRatio);
        });
    }

    public void WriteState(StateResult state)
    {
        json.WriteNameOrNull("name", state.Name);
        json.WriteNameOrNull("status", Words.Name(state.Status));
        json.WriteStrings("engaged", state.Engaged);
        json.WriteStrings("preselected", state.Preselected);
        json.WriteMap("set", state.Settings, setting => json.WriteNumberOrNull(setting.Name, setting.Value.Value));
        json.WriteExact("ratio", state.Ratio);
        json.WriteExact("gain", state.Gain);
        json.WriteNumberOrNull("travel", state.Travel?.Value);
        json.WriteNumberOrNull("inertia", state.Inertia);
        json.WriteNumberOrNull("step", state.Step);
        json.WriteNumberOrNull("road_speed", state.RoadSpeed);
        json.WriteObjects("relations", state.Relations, relation =>
        {
            json.WriteString("port", relation.Port);
            json.WriteMap("factors", relation.Factors, factor => json.WriteExact(factor.Key, factor.Value));
        });
        WriteSpeeds("speeds", state.Speeds);
        WriteSpeeds("spins", state.Spins);
        WriteSpeeds("slips", state.Slips);
        json.WriteStrings("holding", state.Holding);
        json.WriteStrings("free", state.Free);
        json.WriteStrings("fighting", state.Fighting);
        WriteLoads(state);
        json.WriteStrings("messages", state.Diagnostics.Count == 0 ? [] : state.Diagnostics.Select(diagnostic => diagnostic.Message));
        json.WriteDiagnostics(state.Diagnostics);
    }

    private void WriteSpeeds(string name, IReadOnlyDictionary<string, Exact?> speeds) =>
        json.WriteMap(name, speeds, speed => json.WriteNumberOrNull(speed.Key, speed.Value?.Value));

    private void WriteLoads(StateResult state)
    {
        bool hasLoads = state.Torques.Count > 0;
        json.WriteMap("torques", hasLoads ? state.Torques : null, torque => json.WriteNumberOrNull(torque.Key, torque.Value));
        json.WriteMap("powers", hasLoads ? state.Powers : null, power => json.WriteNumberOrNull(power.Key, power.Value));
        var ranges = state.HoldingRanges.Count > 0 ? state.HoldingRanges : null;
        json.WriteMap("holding_range", ranges, port => WriteRange(port.Key, port.Value));
        json.WriteNumberOrNull("efficiency", state.Efficiency);
        json.WriteNumberOrNull("backdrive_efficiency", state.BackdriveEfficiency);
        json.WriteBooleanOrNull("self_locking", state.IsSelfLocking);
        json.WriteMap("circulating", state.Circulating, found => json.WriteNumberOrNull(found.Key, found.Value));
        PowerSection.Write(json, state);
        int mesh = 0;
        json.WriteObjects("meshes", state.Meshes, each => WriteMesh(each, state.Forces.Meshes[mesh++]));
        ForcesJson.WritePins(json, state.Forces);
        json.WriteNumberOrNull("backlash", state.Backlash?.Angle?.Degrees ?? state.Backlash?.Travel?.Millimetres);
    }

    private void WriteRange(string port, HoldingRange range)
    {
        json.WriteStartArray(port);
        foreach (double end in (double[])[range.Low, range.High])
        {
            if (double.IsFinite(end))
            {
                json.WriteNumberValue(end + 0.0);
            }
            else
            {
                json.WriteNullValue();
            }
        }

        json.WriteEndArray();
    }

    private void WriteMesh(MeshResult mesh, MeshForceResult forces)
    {
        json.WriteStrings("between", mesh.Parts);
        json.WriteNameOrNull("driver", mesh.Driver);
        ForcesJson.WriteMesh(json, forces);
        json.WriteNumberOrNull("frequency", mesh.Frequency);
        json.WriteNumberOrNull("rolling_power", mesh.RollingPower);
        json.WriteNumberOrNull("loss", mesh.Loss);
        WriteTorques(mesh);
    }

    private void WriteTorques(MeshResult mesh)
    {
        if (mesh.Torques is not { } torques)
        {
            json.WriteNull("torques");
            return;
        }

        json.WriteStartArray("torques".Escaped());
        for (int i = 0; i < torques.Count; i++)
        {
            json.WriteNumberValue(torques[i]);
        }

        json.WriteEndArray();
    }
}
