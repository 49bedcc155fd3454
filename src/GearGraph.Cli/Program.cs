using GearGraph.Cli;

WarmUp.Start(args);
using var codePage = ConsoleCodePage.UseUtf8();
return Tool.Run(args, Terminal.OfProcess());
