using Packfront.Cli;

WarmUp.Start(args);
using var interruption = new Interruption();
return App.Run(args, Terminal.OfProcess(), interruption.Listen);
