! Follows a Rossby wave, and compares its speed with the theory's -beta/(k**2 + l**2).
program rossby
  use channel
  implicit none
  real(dp), parameter :: pi = acos(-1.0_dp)
  type(flow) :: f
  integer :: nx = 64, ny = 32, steps = 100, step
  real(dp) :: dt = 0.01_dp
  namelist /run/ nx, ny, steps, dt

  read (*, nml=run)
  call start(f, nx, ny, amplitude=1.0_dp)
  print '(a)', '    time   crest   speed'
  do step = 1, steps
    call advance(f, dt)
    if (mod(step, 20) == 0) print '(3f8.4)', f%time, crest(), crest()/f%time
  end do
  print '(a,f8.4)', '          theory', -f%beta/((2*pi/f%length)**2 + (pi/f%width)**2)

contains

  ! The position of the crest in the middle of the channel, from the phase of its first harmonic.
  real(dp) function crest()
    real(dp) :: angle(nx)
    integer :: i
    angle = [(2*pi*i/nx, i = 1, nx)]
    associate (middle => f%zeta(1:, ny/2))
      crest = f%length/(2*pi)*atan2(dot_product(middle, sin(angle)), dot_product(middle, cos(angle)))
    end associate
  end function crest
end program rossby
