namespace GearGraph.Mechanics.Statics;

/// <summary>The ids of diagnostics about a state's loads.</summary>
internal static class StaticsDiagnosticIds
{
    /// <summary>A torque is given on a part that is no port of the state.</summary>
    public const string TorqueOnNoPort = "torque-on-no-port";

    /// <summary>A state is given more or fewer torques than its loads need.</summary>
    public const string TorqueCount = "torque-count";

    /// <summary>One of the torques given already sets another, and leaves others open.</summary>
    public const string DependentTorques = "dependent-torques";

    /// <summary>Nothing in the state resists a given torque, so it is left out of the loads.</summary>
    public const string UnresistedTorque = "unresisted-torque";

    /// <summary>The losses depend on speeds that the state leaves open.</summary>
    public const string LossesNeedSpeeds = "losses-need-speeds";

    /// <summary>The torques given would have a freewheel pull, so it lets go.</summary>
    public const string FreewheelLetsGo = "freewheel-lets-go";

    /// <summary>Friction keeps the port that is to drive from turning the train.</summary>
    public const string SelfLocking = "self-locking";

    /// <summary>A power is given on a port that stands still, or whose speed is not known.</summary>
    public const string PowerNeedsSpeed = "power-needs-speed";

    /// <summary>At no speeds does a converter, or another torque law, balance the torques given.</summary>
    public const string NoOperatingPoint = "no-operating-point";

    /// <summary>The torques given are balanced at more than one set of speeds.</summary>
    public const string SeveralOperatingPoints = "several-operating-points";

    /// <summary>An operating point was found, but the search could not rule out others.</summary>
    public const string UnprovenOperatingPoint = "unproven-operating-point";

    /// <summary>The speeds given lie outside an element's data, so its torques are estimates.</summary>
    public const string BeyondCurve = "beyond-curve";

    /// <summary>Rigid parts leave it open how a load is shared.</summary>
    public const string LoadsNotUnique = "loads-not-unique";
}
