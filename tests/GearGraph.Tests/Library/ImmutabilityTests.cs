using System.Collections;
using System.Reflection;
using GearGraph.Reports;

namespace GearGraph.Tests.Library;

/// <summary>A train serves several callers, so none may reach into it through a list that it hands out.</summary>
public class ImmutabilityTests
{
    [Theory]
    [InlineData("drivelines/automatic-car.yaml")]
    [InlineData("drivelines/cvt.yaml")]
    [InlineData("strength/two-speed-winch.yaml")]
    [InlineData("dynamics/zf-upshift.yaml")]
    [InlineData("search/wolfrom.yaml")]
    public void Emptying_all_that_it_hands_out_leaves_a_train_as_it_was(string model)
    {
        var train = Train.Load(Repository.Model(model));
        string before = Answers(train);

        Empty(train, new(ReferenceEqualityComparer.Instance));
        ResultsOf(train).ForEach(result => Empty(result, new(ReferenceEqualityComparer.Instance)));

        Assert.Equal(before, Answers(train));
    }

    private static string Answers(Train train) => string.Join(
        '\n',
        ResultsOf(train).Select(result => result switch
        {
            SolveResult solved => solved.ToReport(),
            CheckResult check => check.ToReport(),
            Explanation explanation => explanation.ToReport(),
            ShiftsResult shifts => shifts.ToReport(),
            _ => ((RatingResult)result).ToReport(),
        }).Append<object>((train.Variables.Count, train.Parts.Count, train.Sets.Sum(set => set.Assumed.Count), train.Files[0])));

    private static List<object> ResultsOf(Train train) =>
    [
        train.SolveStates(), train.Check(), train.Explain(), train.Shifts(),
        .. train.RatingSettings is null ? [] : new[] { train.Rate() },
    ];

    /// <summary>Casts each collection that can be reached to what it really is, and clears it if that allows.</summary>
    private static void Empty(object value, HashSet<object> seen)
    {
        if (value is null or string or ValueType || !seen.Add(value))
        {
            return;
        }

        var members = value switch
        {
            IDictionary map => map.Values.Cast<object>(),
            IEnumerable items => items.Cast<object>(),
            _ => value.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance).Select(each => each.GetValue(value)),
        };
        members.ToList().ForEach(member => Empty(member, seen));
        (value is IList { IsReadOnly: false } list ? list : null)?.Clear();
        (value is IDictionary { IsReadOnly: false } dictionary ? dictionary : null)?.Clear();
    }
}
