using Packfront.Cli;

using var interruption = new Interruption();
return App.Run(args, Terminal.OfProcess(), interruption.Listen);
