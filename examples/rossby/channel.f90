! The barotropic vorticity equation in a channel that is periodic from west to east, on a beta plane.
module channel
  implicit none
  private
  public :: dp, flow, start, advance

  integer, parameter :: dp = kind(1d0)

  type flow
    real(dp) :: length = 2, width = 1, beta = 10, time = 0
    real(dp), allocatable :: psi(:, :), zeta(:, :)
  end type flow

contains

  ! Starts from one wave along the channel, with half a wave across it.
  subroutine start(f, nx, ny, amplitude)
    type(flow), intent(out) :: f
    integer, intent(in) :: nx, ny
    real(dp), intent(in) :: amplitude
    real(dp), parameter :: pi = acos(-1.0_dp)
    integer :: i, j
    allocate (f%psi(0:nx, 0:ny), f%zeta(0:nx, 0:ny))
    forall (i = 0:nx, j = 0:ny) f%zeta(i, j) = amplitude*cos(2*pi*i/nx)*sin(pi*j/ny)
    call invert(f)
  end subroutine start

  ! Finds the stream function, which is zero on the walls. This is FISHPACK90's form of the call, with no work array.
  subroutine invert(f)
    type(flow), intent(inout) :: f
    real(dp) :: unused(1), pertrb
    integer :: nx, ny, ierror
    nx = ubound(f%psi, 1)
    ny = ubound(f%psi, 2)
    f%psi = f%zeta
    f%psi(:, 0:ny:ny) = 0
    call hwscrt(0.0_dp, f%length, nx, 0, unused, unused, 0.0_dp, f%width, ny, 1, unused, unused, &
                0.0_dp, f%psi, nx + 1, pertrb, ierror)
    if (ierror /= 0) error stop 'HWSCRT failed'
  end subroutine invert

  ! A centred difference, which goes round the channel. The last column repeats the first.
  pure function along(a, dx) result(d)
    real(dp), intent(in) :: a(:, :), dx
    real(dp) :: d(size(a, 1), size(a, 2))
    integer :: n
    n = size(a, 1) - 1
    d(:n, :) = (cshift(a(:n, :), 1) - cshift(a(:n, :), -1))/(2*dx)
    d(n + 1, :) = d(1, :)
  end function along

  pure function across(a, dy) result(d)
    real(dp), intent(in) :: a(:, :), dy
    real(dp) :: d(size(a, 1), size(a, 2))
    d = (eoshift(a, 1, dim=2) - eoshift(a, -1, dim=2))/(2*dy)
  end function across

  function tendency(f) result(rate)
    type(flow), intent(in) :: f
    real(dp), allocatable :: rate(:, :)
    associate (dx => f%length/ubound(f%psi, 1), dy => f%width/ubound(f%psi, 2))
      rate = across(f%psi, dy)*along(f%zeta, dx) - along(f%psi, dx)*(across(f%zeta, dy) + f%beta)
    end associate
  end function tendency

  ! One step of the midpoint rule.
  subroutine advance(f, dt)
    type(flow), intent(inout) :: f
    real(dp), intent(in) :: dt
    type(flow) :: half
    half = f
    half%zeta = f%zeta + dt/2*tendency(f)
    call invert(half)
    f%zeta = f%zeta + dt*tendency(half)
    call invert(f)
    f%time = f%time + dt
  end subroutine advance
end module channel
