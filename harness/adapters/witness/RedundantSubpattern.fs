/// redundant-subpattern: finds the or-alternatives that can never be the one that matches.
module Fsconform.RedundantSubpattern

open FSharp.Compiler.Syntax
open FSharp.Compiler.Text
open Fsconform.Analysis
open Fsconform.Coverage

let proposal = "redundant-subpattern"

type private Rule = { Pattern: SynPat; IsGuarded: bool }

/// The rules that are tried in turn at this node. A pattern outside a match is a match of one rule.
let private matchAt (node: obj, parent: obj) : Rule list option =
    match node, parent with
    | :? SynExpr as (SynExpr.Match(clauses = clauses) | SynExpr.MatchBang(clauses = clauses) | SynExpr.MatchLambda(
        matchClauses = clauses) | SynExpr.TryWith(withCases = clauses)),
      _ ->
        Some
            [ for SynMatchClause(pat = pattern; whenExpr = guard) in clauses ->
                  { Pattern = pattern; IsGuarded = guard.IsSome } ]
    | :? SynPat, (:? SynMatchClause | :? SynPat | :? SynArgPats | :? NamePatPairField) -> None
    | :? SynPat as pattern, _ -> Some [ { Pattern = pattern; IsGuarded = false } ]
    | _ -> None

let private orPatternAt (node: obj, _) : range option =
    match node with
    | :? SynPat as SynPat.Or(range = place) -> Some place
    | _ -> None

/// `rule` puts a pattern in this one's place, and keeps of each enclosing or-pattern only the alternative that holds it.
let rec private redundantIn
    (isGuarded: bool)
    (covers: Pattern list)
    (rule: Pattern -> Pattern)
    (pattern: Pattern)
    : range list =
    match pattern with
    | All parts ->
        List.indexed parts
        |> List.collect (fun (index, part) ->
            redundantIn isGuarded covers (fun other -> rule (All(List.updateAt index other parts))) part)
    | Alternatives alternatives ->
        List.indexed alternatives
        |> List.collect (fun (index, (place, alternative)) ->
            // When a guard fails, a compiler may go on to the next alternative.
            let covers = if isGuarded then covers else rule (Alternatives(List.take index alternatives)) :: covers

            if isUseful covers (rule alternative) then
                redundantIn isGuarded covers rule alternative
            else
                [ place ])
    | _ -> []

let private redundantInMatch (file: File) (rules: Rule list) : range list =
    let translated = [ for rule in rules -> rule.IsGuarded, Patterns.translate file rule.Pattern ]

    [ for index, (isGuarded, pattern) in List.indexed translated do
          let above =
              [ for isGuarded, earlier in List.take index translated do
                    if not isGuarded then earlier ]
          // An unreachable rule is for FS0026 to report.
          if isUseful above pattern then yield! redundantIn isGuarded above id pattern ]

/// A match with an error in one of its patterns has no meaning, and is passed over.
let warnings (file: File) (errors: range list) : Compiler.Diagnostic list =
    let orPatterns = List.choose orPatternAt file.Nodes.Value

    let holdAny (places: range list) (rules: Rule list) =
        rules |> List.exists (fun rule -> List.exists (Range.rangeContainsRange rule.Pattern.Range) places)

    List.choose matchAt file.Nodes.Value
    |> List.filter (fun rules -> holdAny orPatterns rules && not (holdAny errors rules))
    |> List.collect (redundantInMatch file)
    |> List.distinct
    |> List.map (warning proposal "This alternative will never be the one that matches.")
