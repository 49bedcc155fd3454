namespace GearGraph.Workbench.Files;

/// <summary>What the page asked for cannot be done.</summary>
/// <param name="message">What is wrong, then what to do.</param>
internal sealed class RefusalException(string message) : Exception(message);
