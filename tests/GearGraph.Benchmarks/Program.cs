// Runs every subject, or those named, and exits with 1 if a target is missed.
var subjects = typeof(Subject).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Subject)))
    .Select(type => (Subject)Activator.CreateInstance(type)).OrderBy(subject => subject.Name).ToList();
if (args.FirstOrDefault(name => !subjects.Exists(subject => subject.Name == name)) is { } unknown)
{
    Console.Error.WriteLine($"there is no benchmark '{unknown}'; use {string.Join(", ", subjects.Select(subject => subject.Name))}");
    return 2;
}

using var rig = new Rig();
foreach (var subject in subjects.Where(subject => args.Length == 0 || args.Contains(subject.Name)))
{
    Console.WriteLine($"\n{subject.Name}");
    subject.Run(rig);
}

return subjects.Exists(subject => subject.HasMissed) ? 1 : 0;
