# A compiler whose programs list what it does wrong with them, a word to a line. It is a shell script so that a test can
# afford a thousand builds. These variables say how it treats a project:
#   PHASES  "check emit" checks every file before it emits any; "both" takes one file at a time
#   LIMIT   it stops at so many errors
#   BLAMES  the file that its diagnostics name: own, first or last
#   STATUS  its exit code after errors
out=$1
shift
first=$1 errors=0 status=0
for last; do :; done

say() {
  case $BLAMES in own) at=$file ;; first) at=$first ;; last) at=$last ;; esac
  echo "${3-$at($line,1)}: $1 $2: text"
  [ "$1" = error ] || return 0
  errors=$((errors + 1)) emits=
  [ $errors -lt "$LIMIT" ] || exit "$STATUS"
}

for phase in $PHASES; do
  [ $errors = 0 ] || break
  for file; do
    name=${file##*/} line=0 emits=yes script="echo ${file##*/}"
    while read -r word; do
      line=$((line + 1))
      [ "$phase" = emit ] || case $word in
        warning) say warning FS0025 ;;
        error) say error FS0001 ;;
        drops-error) status=1 emits= ;;
        error-with-no-place) say error FS0002 FSC ;;
        warning-with-no-place) say warning FS0026 FSC ;;
        warning-in-another-file) say warning FS0026 'prim-types.fs(7,1)' ;;
        warning-on-line-1) say warning FS0026 "$file(1,1)" ;;
        internal-error) say error FS0971 ;;
        crashes-at-once) echo 'panic: in the checker' >&2 && exit 2 ;;
      esac
      [ "$phase" = check ] || case $word in
        late-warning) say warning FS0104 ;;
        late-error) say error FS0003 ;;
        emits-and-crashes) echo 'Unhandled exception. Boom' >&2 && status=1 ;;
        dies-by-signal) kill -s KILL $$ ;;
        emits-nothing) emits= ;;
        run-exits) script="$script; exit 3" ;;
        run-throws) script="$script; echo 'Unhandled exception. Boom' >&2; exit 1" ;;
        run-dies) script="$script; kill -s KILL \$\$" ;;
      esac
    done <"$file"
    [ "$phase" = check ] || [ -z "$emits" ] || echo "$script" >"$out/${name%.fs}.sh"
  done
done
[ $errors = 0 ] || [ $status != 0 ] || status=$STATUS
exit "$status"
